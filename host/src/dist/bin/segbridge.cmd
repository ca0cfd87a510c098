@echo off
rem Starts segbridge from the folder that holds this script's bin\ and lib\.
setlocal DisableDelayedExpansion

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where /q java
if not errorlevel 1 goto onpath
echo segbridge needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
exit /b 3

:onpath
set "JAVA=java"

:run
rem From Java 19 on, the JVM keeps a class-data archive by itself; Java 17 ignores the request.
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%LOCALAPPDATA%\segbridge.jsa" -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\lib\segbridge.jar" %*
exit /b %ERRORLEVEL%
