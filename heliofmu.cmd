@echo off
rem Runs heliofmu from this source tree, building its jar on first use and whenever the sources have changed.
rem Paths stay in quotes and out of bracketed blocks, where a bracket or an ampersand in them would be syntax.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jar=%root%cli\target\heliofmu.jar"
set "stamp=%root%cli\target\heliofmu.built-from"
set "copies=%root%cli\target\runs"
set "log=%root%cli\target\heliofmu.log"
set "sources=%TEMP%\heliofmu-%RANDOM%%RANDOM%.sources"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 goto noJava

rem Contents and names count, not dates, so that a checkout or a deleted file is noticed too.
pushd "%root%"
type pom.xml >"%sources%"
for %%f in (examples\*.ssd) do type "%%f" >>"%sources%"
for /d %%m in (*) do if exist "%%m\pom.xml" call :list "%%m"
popd
if not exist "%jar%" goto build
if not exist "%stamp%" goto build
if not exist "%copies%\current" goto build
fc /b "%sources%" "%stamp%" >nul 2>&1
if errorlevel 1 goto build

:run
del "%sources%"
set /p own=<"%copies%\current"
"%java%" %JAVA_OPTS% -jar "%copies%\%own%" %*
exit /b %ERRORLEVEL%

:list
type "%~1\pom.xml" >>"%sources%"
if not exist "%~1\src\main" goto :eof
pushd "%~1\src\main"
for /r %%f in (*) do (
    echo "%%f" >>"%sources%"
    type "%%f" >>"%sources%"
)
popd
goto :eof

:build
call mvn -version >nul 2>&1
if errorlevel 1 goto noMaven
echo heliofmu: building the tool; the first time, Maven also fetches its libraries 1>&2
if not exist "%root%cli\target" mkdir "%root%cli\target"
if exist "%stamp%" del "%stamp%"
pushd "%root%"
rem Maven leaves behind the copies of resources that were deleted.
for /d %%m in (*) do if exist "%%m\target\classes" rmdir /s /q "%%m\target\classes"
call mvn -B -q "-Dmaven.test.skip=true" -pl cli -am package <nul >"%log%" 2>&1
set "status=%ERRORLEVEL%"
popd
if not "%status%"=="0" goto noBuild
rem Maven writes into the jar that is there, so runs use a copy. Windows refuses to delete those still in use.
if not exist "%copies%" mkdir "%copies%"
del /q "%copies%\*.jar" >nul 2>&1
set "own=%RANDOM%-%RANDOM%.jar"
copy /b /y "%jar%" "%copies%\%own%" >nul
>"%copies%\current" echo %own%
copy /b /y "%sources%" "%stamp%" >nul
goto run

:noJava
echo heliofmu: Java was not found. Install JDK 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1

:noMaven
del "%sources%"
echo heliofmu: Maven is needed to build the tool. Install Maven 3.8 or later, and put its bin folder on PATH. 1>&2
exit /b 1

:noBuild
del "%sources%"
echo heliofmu: the build failed; it needs a full JDK, 17 or later. The log is "%log%" 1>&2
exit /b 1
