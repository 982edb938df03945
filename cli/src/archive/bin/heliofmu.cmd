@echo off
rem Runs heliofmu from the unpacked archive. Put this folder on PATH.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 goto noJava
"%java%" -XX:-OmitStackTraceInFastThrow %JAVA_OPTS% -jar "%~dp0..\lib\heliofmu.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo heliofmu: Java was not found. Install JDK 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1
