@echo off
rem Starts the station that station.yaml describes. If you move this folder, put segbridge on the path.
setlocal
set "PATH=%~dp0..\..\bin;%PATH%"
call segbridge.cmd line --config "%~dp0station.yaml" %*
rem The window stays open, so that the operator can read why the station stopped.
if errorlevel 1 pause
