#pragma once

#include <QByteArray>

namespace camtune::sim {

/// The GenICam XML of our own simulated camera. Its defect list goes by Lucid's names, of which we have no real
/// description.
QByteArray ownDescription();

} // namespace camtune::sim
