@param String message
@if(!message.isEmpty())<p class="notice error" role="alert">${message}</p>@endif
