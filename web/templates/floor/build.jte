@import partproof.text.Text
<%-- A design need not be saved, and then has no page. --%>
@import partproof.view.Links
@param partproof.tracking.ReportedEvent event
@param partproof.web.floor.Choices choices
!{Long design = choices.designs().get(event.design());}
@if(design != null)<a href="/designs/${design}">${event.design()}</a>@else${event.design()}@endif
@if(event.run() != null)<a href="${Links.report(event.run())}">${Text.of("page.floor:build.run", event.run())}</a>@endif
