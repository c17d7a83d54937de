#pragma once

#include <QWidget>
#include <functional>

namespace camtune {

/// A field keeps every key while it has the focus, so that a shortcut would be typed into it. This makes it give the
/// keyboard back on Esc, which drops what was typed, and on Enter if `accepted` says so, and leaves shortcuts such as
/// Undo to the window until something has been typed. Tab goes on from the field. `field` is a line edit or a spin box,
/// and must have its parent.
void giveKeyboardBack(QWidget& field, std::function<bool()> accepted = {});

} // namespace camtune
