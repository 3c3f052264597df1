@echo off
rem Runs the deplump command on the Java of JAVA_HOME or else of the PATH.
rem The user's flags override ours, which lib\java.sh explains.

rem A delayed expansion comes after its line is parsed, so the user's quotes and bars stay text.
rem It would take the ! out of file names, and so is on for one line only.
setlocal EnableDelayedExpansion
set "GIVEN=: !DEPLUMP_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
setlocal DisableDelayedExpansion
rem Without quotes of its own, a value is safe between ours.
set "GIVEN=%GIVEN:"=%"
set "DEPLUMP_JAVA=java"
if defined JAVA_HOME set "DEPLUMP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A text holds a word if taking the word out changes it.
set "HEAP=-XX:MaxRAMPercentage=75 -XX:MinRAMPercentage=75"
if not "%GIVEN:MinRAM=%"=="%GIVEN%" set "HEAP=-XX:MaxRAMPercentage=75"
if not "%GIVEN:MaxRAMPercentage=%"=="%GIVEN%" set "HEAP="
if not "%GIVEN:MaxRAMFraction=%"=="%GIVEN%" set "HEAP="
set "COLLECTOR=-XX:+UseSerialGC -Xmn8m"
if not "%GIVEN:-Xmn=%"=="%GIVEN%" set "COLLECTOR=-XX:+UseSerialGC"
if not "%GIVEN:+UseParallelGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseG1GC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseZGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseShenandoahGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseEpsilonGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:-UseSerialGC=%"=="%GIVEN%" set "COLLECTOR="

rem Some JVMs lack some of these flags, and asking first would slow every start.
rem Here the data cannot have a descriptor of its own, so the JVM's output is turned off by flags.
"%DEPLUMP_JAVA%" -XX:+IgnoreUnrecognizedVMOptions ^
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
  -XX:-UsePerfData %HEAP% %COLLECTOR% -XX:ObjectAlignmentInBytes=64 -XX:-UseCompressedOops ^
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 ^
  %DEPLUMP_JAVA_OPTS% -XX:-PrintGC -XX:-PrintGCDetails -Xlog:all=off:stdout ^
  -Ddeplump.output=1 -jar "%~dp0..\lib\deplump.jar" %*
if %ERRORLEVEL% equ 9009 goto no_java
exit /b %ERRORLEVEL%

:no_java
echo deplump: no java found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1
