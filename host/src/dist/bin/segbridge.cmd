@echo off
rem Starts segbridge from the folder that holds this script's bin\ and lib\.
setlocal DisableDelayedExpansion

rem Java would change the arguments: it knows only the code page's characters, and expands * and ?.
rem The environment reaches it unchanged. Quotes around this assignment would undo the user's own.
set SEGBRIDGE_ARGUMENTS=%*

rem Java cannot open a folder whose name is outside the code page. Its short name is ASCII.
for %%F in ("%~dp0..\lib\segbridge.jar") do set "SEGBRIDGE_JAR=%%~sF"
for %%F in ("%LOCALAPPDATA%\.") do set "SEGBRIDGE_CACHE=%%~sF"
if not exist "%SEGBRIDGE_JAR%" goto nojar

if not defined JAVA_HOME goto onpath
set "SEGBRIDGE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%SEGBRIDGE_JAVA%" goto run
echo JAVA_HOME is wrong: there is no "%SEGBRIDGE_JAVA%". Looking for Java on the path. 1>&2

:onpath
set "SEGBRIDGE_JAVA="
for %%F in (java.exe) do set "SEGBRIDGE_JAVA=%%~$PATH:F"
if exist "%SEGBRIDGE_JAVA%" goto run
echo segbridge needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
exit /b 3

:run
for %%F in ("%SEGBRIDGE_JAVA%") do set "SEGBRIDGE_JAVA=%%~sF"
rem From Java 19 on, the JVM keeps a class-data archive by itself; Java 17 ignores the request.
"%SEGBRIDGE_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%SEGBRIDGE_CACHE%\segbridge.jsa" -Xlog:disable -Dsegbridge.cmd=true %JAVA_OPTS% -jar "%SEGBRIDGE_JAR%"

rem Java itself exits with 1 when it cannot start, so segbridge reports a FAIL to this script as 101.
set "SEGBRIDGE_EXIT=%ERRORLEVEL%"
if "%SEGBRIDGE_EXIT%"=="101" exit /b 1
for %%C in (0 2 3 130) do if "%SEGBRIDGE_EXIT%"=="%%C" exit /b %%C
echo Java did not start, or was stopped: "%SEGBRIDGE_JAVA%" gave exit code %SEGBRIDGE_EXIT%. Check JAVA_HOME and JAVA_OPTS. 1>&2
echo If the folder of Java or segbridge has letters that the system's code page lacks, move it to a folder with an English name. 1>&2
exit /b 3

:nojar
echo There is no "%SEGBRIDGE_JAR%". Unpack the whole release, and start segbridge from its bin folder. 1>&2
exit /b 3
