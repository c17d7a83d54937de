#pragma once

#include <QWidget>

namespace camtune::test {

/// Each text in sight in this window that lacks the room it needs, or is cut off by what holds it.
QStringList clippedTextsIn(const QWidget& window);

} // namespace camtune::test
