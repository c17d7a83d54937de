#include "core/base/files.h"

#include "core/base/text.h"
#include "core/platform/files.h"
#include "core/platform/outcome.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

namespace camtune {
namespace {

QString decodeWindows1252(const QByteArray& bytes) {
    // Only 80H to 9FH differ from Latin-1.
    static const QString high = QStringLiteral("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = high[letter.unicode() - 0x80];
    return text;
}

QStringConverter::Encoding likelyEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Without a mark, UTF-16 shows by the zero half of its first ASCII character.
    const qsizetype zero = bytes.left(256).indexOf('\0');
    if (zero < 0)
        return QStringConverter::Utf8;
    return zero % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Reading a device or a pipe may never end, and replacing one in one step would delete it.
Result<> requireFileOrNothing(const QString& path) {
    return platform::isOtherThanAFile(path) ? badInput(Text::tr("%1 is not a file.").arg(path)) : Result<>();
}

} // namespace

Result<QByteArray> readFile(const QString& path, qint64 limit) {
    RETURN_ON_ERROR(requireFileOrNothing(path));
    const QFileInfo info(path);
    if (!info.exists())
        return badInput(Text::tr("%1 does not exist.").arg(path));
    if (info.size() > limit)
        return badInput(Text::tr("%1 is too large: the limit for this kind of file is %2 MiB.")
                            .arg(path, shownNumber(static_cast<double>(limit) / mebibyte, 2)));
    QFile file(path);
    QByteArray bytes = platform::openFile(file, QIODevice::ReadOnly) ? file.read(info.size()) : QByteArray();
    if (file.error() != QFile::NoError)
        return badInput(Text::tr("Cannot read %1: %2.").arg(path, platform::asCause(file.errorString())));
    return bytes;
}

QString decodeText(const QByteArray& bytes) {
    const auto encoding = likelyEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (encoding == QStringConverter::Utf8 && decoder.hasError())
        text = decodeWindows1252(bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

Result<QString> readTextFile(const QString& path, qint64 limit) {
    return readFile(path, limit).map(decodeText);
}

Result<> writeFile(const QString& path, QByteArrayView bytes) {
    RETURN_ON_ERROR(requireFileOrNothing(path));
    const auto replaced = platform::replaceFile(path, [bytes](QFileDevice& file) { return writeWhole(file, bytes); });
    return replaced ? Result<>() : badInput(Text::tr("Cannot write %1: %2.").arg(path, replaced.error()));
}

bool writeWhole(QFileDevice& file, QByteArrayView bytes) {
    // A write that fills the disk is only short. The next one gives the cause.
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            return false;
        bytes = bytes.sliced(written);
    }
    return true;
}

Result<> removeFile(const QString& path) {
    const auto deleted = platform::deleteFile(path);
    return deleted ? Result<>() : badInput(Text::tr("Cannot delete %1: %2.").arg(path, deleted.error()));
}

Result<> requireWritablePath(const QString& path) {
    RETURN_ON_ERROR(requireFileOrNothing(path));
    bool isOpen = false;
    const auto giveUp = [&](QFileDevice& /*file*/) {
        isOpen = true;
        return false;
    };
    const platform::Outcome<> tried = platform::replaceFile(path, giveUp);
    return isOpen ? Result<>() : badInput(Text::tr("Cannot write %1: %2.").arg(path, tried.error()));
}

QString userDataFolder(const QString& name) {
    return platform::dataHome() + "/camtune/" + name;
}

Result<QString> createNewFile(const QString& folder, const QString& stem, const QString& suffix) {
    RETURN_ON_ERROR(makeFolder(folder));
    QFile file(QDir(folder).filePath(stem + suffix));
    for (int number = 2; !file.open(QIODevice::NewOnly) && file.exists(); ++number)
        file.setFileName(QDir(folder).filePath(stem + '_' + QString::number(number) + suffix));
    return file.isOpen() ? Result<QString>(file.fileName())
                         : requireWritablePath(file.fileName()).and_then([&]() -> Result<QString> {
                               return badInput(Text::tr("Cannot create the file %1.").arg(file.fileName()));
                           });
}

QString timeInFileName() {
    return QDateTime::currentDateTime().toString("_yyyy-MM-dd_HH-mm-ss");
}

QString forFileName(const QString& text) {
    static const QRegularExpression others(R"([^\p{L}\p{N}_-]+|^-)");
    return text.trimmed().replace(others, "_").left(50);
}

QString unquotedPath(const QString& text) {
    const QString path = text.trimmed();
    return path.size() > 2 && path.startsWith('"') && path.endsWith('"') ? path.sliced(1, path.size() - 2) : path;
}

Result<> makeFolder(const QString& path) {
    if (!QDir().mkpath(path))
        return badInput(Text::tr("Cannot create the folder %1.").arg(path));
    return {};
}

} // namespace camtune
