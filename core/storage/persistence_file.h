#pragma once

#include "core/storage/preset.h"

namespace camtune {

/// Whether the text starts as the settings files that GenApi writes, such as .pfs.
bool isPersistenceFile(const QString& text);
/// In either syntax. `path` is only for messages.
Result<Preset> parsePersistenceFile(const Description& description, const QString& text, const QString& path);
/// In the older syntax, which every version of GenApi reads.
Result<QString> formatPersistenceFile(const Description& description, const Preset& preset);

} // namespace camtune
