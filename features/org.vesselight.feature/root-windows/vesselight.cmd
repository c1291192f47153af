@echo off
rem Starts Vesselight: the workbench with no argument or a path, and otherwise a command.
setlocal
if not defined VESSELIGHT_HOME set "VESSELIGHT_HOME=%USERPROFILE%\.vesselight"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"

rem Java 17 is the first version that accepts this option.
"%bin%java" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || (
    echo error: Vesselight needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
    if "%~1"=="" pause
    exit /b 1
)

for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
set options=-XX:MaxRAMPercentage=70 -Djava.awt.headless=true "-Dvesselight.home=%VESSELIGHT_HOME%" "-Dvesselight.extensions=%~dp0extensions;%VESSELIGHT_HOME%\extensions;%VESSELIGHT_EXTENSIONS%" %VESSELIGHT_OPTS% -jar "%launcher%" -nosplash

if "%~1"=="" goto workbench
if not "%~2"=="" goto command
if "%~1"=="demo" goto workbench
if exist "%~1" goto workbench

:command
"%bin%java" -XX:+UseParallelGC %options% -data @none -application org.vesselight.cli.application %*
exit /b %ERRORLEVEL%

:workbench
start "" "%bin%javaw" %options% -data "%VESSELIGHT_HOME%\workbench" %*
