#pragma once

#include <QSerialPort>

namespace camtune {

/// FTDI adapters hold each reply for up to 16 ms unless asked not to, which Qt does not do.
/// A port that has no such setting is left as it is.
void requestLowLatency(const QSerialPort& port);

/// Qt 6.8 reports no error for a port that has hung up, and reads nothing from it at once.
bool hasHungUp(const QSerialPort& port);

} // namespace camtune
