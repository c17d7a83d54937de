#pragma once

#include "core/storage/foreign_settings.h"

namespace camtune {

// The XML in which Allied Vision's Vimba saves a camera's settings.

bool isVimbaFile(const QString& text);
/// `path` is only for messages.
Result<> readVimbaFile(const QString& text, const QString& path, ForeignSettings& settings);

} // namespace camtune
