@echo off
rem Starts Rastrum with the Java in JAVA_HOME or on the PATH, and the JVM flags in JAVA_OPTS.
setlocal DisableDelayedExpansion

set "JAR=%~dp0..\lib\rastrum-cli.jar"
if exist "%JAR%" goto findJava
rem Started through a symbolic link, whose target dir shows in square brackets.
for /f "tokens=2 delims=[]" %%L in ('dir /al "%~f0" 2^>nul ^| findstr /c:"<SYMLINK>"') do set "LINK=%%L"
pushd "%~dp0"
for %%T in ("%LINK%") do set "JAR=%%~dpT..\lib\rastrum-cli.jar"
popd

:findJava
set "JAVA=java.exe"
if not defined JAVA_HOME goto searchPath
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
goto noJava

:searchPath
where /q java.exe
if errorlevel 1 goto noJava

:run
rem A short job ends sooner on the C1 compiler alone. A long one comes back untouched, with status 75.
if defined JAVA_OPTS goto runLong
if "%~1"=="view" goto runLong
if "%~1"=="demo" goto runLong
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:TieredStopAtLevel=1 -Drastrum.shortRun=true -jar "%JAR%" %*
if not "%ERRORLEVEL%"=="75" exit /b %ERRORLEVEL%

:runLong
"%JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:noJava
echo rastrum: cannot find "%JAVA%"; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1
