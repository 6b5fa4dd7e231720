@echo off
rem Starts Laydown's window on Windows. Workbooks dropped on this file are planned in it.
setlocal
set "BIN="
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "BIN=%JAVA_HOME%\bin\"

if not exist "%~dp0laydown.jar" goto packed
"%BIN%java" -version >nul 2>&1
if errorlevel 1 goto missing

set "MAJOR=0"
for /f "tokens=3 delims=.-+ " %%v in ('call "%BIN%java" -version 2^>^&1 ^| findstr /c:" version "') do set "MAJOR=%%v"
set "MAJOR=%MAJOR:"=%"
if %MAJOR% LSS 17 goto old

start "" "%BIN%javaw" -jar "%~dp0laydown.jar" window %*
exit /b 0

:packed
echo laydown.jar is not beside this file. Right-click the zip, choose Extract All, and start Laydown from there.
goto wait

:missing
echo Laydown needs Java 17 or newer, and none was found.
goto install

:old
echo Laydown needs Java 17 or newer, and this computer has an older one.

:install
echo Install it from https://adoptium.net and start Laydown again.

:wait
pause
exit /b 1
