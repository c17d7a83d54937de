#pragma once

#include <QSerialPort>

namespace camtune {

/// FTDI adapters hold each reply for up to 16 ms unless asked not to, which Qt does not do.
/// A port that has no such setting is left as it is.
void requestLowLatency(const QSerialPort& port);

} // namespace camtune
