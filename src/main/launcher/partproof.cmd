@echo off
rem Runs the packaged Partproof on Windows.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --version >nul 2>&1
if errorlevel 1 (
  echo partproof: Java was not found or is too old; install Java 17 or newer, or correct JAVA_HOME 1>&2
  exit /b 2
)
rem Partproof prints UTF-8, so the console is switched to it and back.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
rem timeout fails when input is redirected, and then nobody can answer the bench.
timeout /t 0 >nul 2>&1 && set "PARTPROOF_JAVA_OPTS=-Dpartproof.keyboard=true %PARTPROOF_JAVA_OPTS%"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -Dfile.encoding=UTF-8 %PARTPROOF_JAVA_OPTS% -jar "%~dp0..\partproof.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
