@echo off
rem The same as "segbridge flash". Without "call", that script takes over, and gives the exit code.
"%~dp0segbridge.cmd" flash %*
