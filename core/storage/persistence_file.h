#pragma once

#include "core/storage/foreign_settings.h"

namespace camtune {

// The settings files that GenICam's own library, GenApi, writes, such as .pfs.

/// Some makers put lines of their own before GenApi's first.
bool isPersistenceFile(const QString& text);
/// In either syntax. Of several bags it takes the one with the live settings. `path` is only for messages.
Result<> readPersistenceFile(const QString& text, const QString& path, ForeignSettings& settings);
/// As the library itself would print each value, since it verifies a file by comparing text.
Result<QString> formatPersistenceFile(const Description& description, const Preset& preset);

} // namespace camtune
