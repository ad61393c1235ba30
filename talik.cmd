@echo off
rem Builds Talik on first use and after a source change, then runs it.
setlocal
set "TALIK_ROOT=%~dp0"
set "TALIK_BUILD=%TALIK_ROOT%app\target\quick"
set "TALIK_JAVA=java"
if defined JAVA_HOME set "TALIK_JAVA=%JAVA_HOME%\bin\java"

"%TALIK_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo talik: no Java found. Install a JDK, version 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)

if not exist "%TALIK_BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:TALIK_ROOT; $built = (Get-Item app\target\quick\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo talik: building (the first time takes a minute or two) 1>&2
if exist "%TALIK_BUILD%\built" del "%TALIK_BUILD%\built"
if exist "%TALIK_BUILD%\lib" rmdir /s /q "%TALIK_BUILD%\lib"
pushd "%TALIK_ROOT%"
call "%TALIK_ROOT%mvnw.cmd" -B -q -Dquick -Dmaven.test.skip package 1>&2
set "TALIK_STATUS=%errorlevel%"
popd
if not "%TALIK_STATUS%"=="0" (
  echo talik: the build failed 1>&2
  exit /b 1
)
echo built> "%TALIK_BUILD%\built"

:run
"%TALIK_JAVA%" -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %TALIK_JAVA_OPTIONS% -cp "%TALIK_BUILD%\*;%TALIK_BUILD%\lib\*" org.talik.app.Talik %*
exit /b %errorlevel%
