#pragma once

#include "core/base/result.h"

#include <QByteArray>

class QFileDevice;

namespace camtune {

constexpr qint64 mebibyte = qint64{1024} * 1024;

/// A whole regular file. One larger than `limit` bytes is refused unread.
Result<QByteArray> readFile(const QString& path, qint64 limit);

/// UTF-8 with or without a byte-order mark, UTF-16, or else Windows-1252. Every line ending becomes "\n".
QString decodeText(const QByteArray& bytes);

Result<QString> readTextFile(const QString& path, qint64 limit);

/// Replaces the file in one step, so that a failure leaves the old one whole.
Result<> writeFile(const QString& path, QByteArrayView bytes);

/// To a file that is open. After false, the file tells the cause.
bool writeWhole(QFileDevice& file, QByteArrayView bytes);

/// A file that is not there counts as removed.
Result<> removeFile(const QString& path);

/// Refuses early what writeFile() would refuse after a long job.
Result<> requireWritablePath(const QString& path);

/// A folder in the user's own CamTune data. It may not exist yet.
QString userDataFolder(const QString& name);

/// Makes the folder, and in it an empty file that no other program has, with a number after `stem` if need be.
Result<QString> createNewFile(const QString& folder, const QString& stem, const QString& suffix);
/// The present, as "_2026-01-31_14-05-09".
QString timeInFileName();
/// A user's or a camera's text as a part of a file's name on any system: letters, digits, "-" and "_", and not too
/// many.
QString forFileName(const QString& text);

/// A path that was typed or pasted, without spaces around it, and without the quotes that Windows' Explorer adds.
QString unquotedPath(const QString& text);

/// Creates the folder and its parents.
Result<> makeFolder(const QString& path);

} // namespace camtune
