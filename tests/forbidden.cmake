# Fails on a line of the product that uses what it must not.
cmake_minimum_required(VERSION 3.25)

# `allowed` matches the files that may have such a line. At least one must, or the pattern has gone stale.
function(forbid pattern allowed reason)
  file(GLOB_RECURSE sources RELATIVE ${SOURCE} ${SOURCE}/core/* ${SOURCE}/widgets/* ${SOURCE}/app/*)
  list(FILTER sources INCLUDE REGEX "\\.(cpp|h)$")
  foreach(source IN LISTS sources)
    file(STRINGS ${SOURCE}/${source} lines REGEX "${pattern}")
    if(lines AND source MATCHES "${allowed}")
      set(seen ON)
    elseif(lines)
      message(SEND_ERROR "${source}: ${reason}\n${lines}")
    endif()
  endforeach()
  if(NOT seen)
    message(SEND_ERROR "No file matches ${pattern}")
  endif()
endfunction()

forbid("[.:>]exec\\(|QEventLoop|processEvents|Dialog::get[A-Z]|QMessageBox::(about|critical|information|question|warning)\\("
       "^app/gui/main.cpp$"
       "An event loop inside a click can delete the dialog that is being clicked. Use open(), ask() or askForPath().")
forbid("#include <(QtCharts|QChart|Q(Line|Area|Bar|Scatter|XY)Series|Q(Log)?ValueAxis)" "^widgets/plot/charts/"
       "Qt Charts is GPL-3.0-only, and stays behind Plot.")
forbid("#include <CLI/" "^(app/common/(command_line|manual)|core/base/command_parser).cpp$"
       "CLI11 is slow to compile. Use Command.")
set(by_system "^core/(platform/(linux|windows)|capture/video)/")
forbid("#include <((sys|linux|asm|net|netinet|arpa)/.*|(unistd|fcntl|poll|termios|io|windows|winsock2)\\.h|csignal)>|Q_OS_|_WIN32|__linux"
       ${by_system} "Only core/platform knows the operating system.")
forbid("\"/(proc|sys|dev|etc|var|tmp)/|sudo |netsh " ${by_system} "Only core/platform knows the system's paths and remedies.")
forbid("std::(cout|cerr|printf|puts)|std(out|err)\\b|QLibrary[ >]" ${by_system}
       "Windows needs its own calls to print any script and to load a library. Use core/platform.")
