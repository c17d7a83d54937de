#pragma once

#include <QSerialPort>

namespace camtune::platform {

/// The one name of a port that has several: the target of a symbolic link, or COM12 for com12 and \\.\COM12. Any other
/// text comes back as it is.
QString canonicalPortName(const QString& name);
/// For a label: "ttyUSB0", "pts/7", "COM12", or the last part of any other path.
QString shortPortName(const QString& name);

/// FTDI adapters hold each reply for up to 16 ms unless asked not to, which Qt does not do.
/// A port that has no such setting is left as it is.
void requestLowLatency(const QSerialPort& port);

/// Qt 6.8 reports no error for a port that has hung up, and reads nothing from it at once.
bool hasHungUp(const QSerialPort& port);

} // namespace camtune::platform
