#pragma once

#include <QByteArray>

namespace camtune::sim {

/// A zip archive with one deflated file.
QByteArray zipped(const QByteArray& name, const QByteArray& content);

} // namespace camtune::sim
