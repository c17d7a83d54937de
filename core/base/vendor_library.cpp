#include "core/base/vendor_library.h"

#include "core/base/text.h"
#include "core/platform/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>

namespace camtune {
namespace {

const QString simulatedGrabberName = "camtune-sim.cti";

QFileInfo findLibrary(const QString& path, const QStringList& known) {
    // The simulated grabber moves with CamTune, as on a USB stick, so its remembered folder does not count.
    const QString name = QFileInfo(path).fileName() == simulatedGrabberName ? simulatedGrabberName : path;
    const auto named =
        std::ranges::find_if(known, [&](const QString& other) { return sameName(QFileInfo(other).fileName(), name); });
    return QFileInfo(QFileInfo::exists(path) || named == known.end() ? path : *named);
}

} // namespace

Result<LibraryAddress> LibraryAddress::parse(const QString& text) {
    static const QRegularExpression pattern(R"(^(.*?)(?:#([^#/\\.]*))?$)");
    const auto match = pattern.match(text);
    bool isNumber = true;
    const unsigned index = match.hasCaptured(2) ? match.captured(2).toUInt(&isNumber) : 0;
    if (match.captured(1).isEmpty() || !isNumber)
        return badInput(
            Text::tr("\"%1\" does not name a library. Write its path, and #1 after it for its second device.")
                .arg(text));
    return LibraryAddress{match.captured(1), index};
}

QString LibraryAddress::canonical(const QString& text, const QStringList& known) {
    const Result<LibraryAddress> address = parse(text);
    const QFileInfo file = address ? findLibrary(address->path, known) : QFileInfo();
    if (!file.exists())
        return text;
    return platform::identityOfFile(file.filePath()) +
           (address->index > 0 ? '#' + QString::number(address->index) : QString());
}

QStringList placesInVariable(const char* variable) {
    // Installers for Windows put quotes around a folder whose name has spaces.
    return qEnvironmentVariable(variable).remove('"').split(QDir::listSeparator(), Qt::SkipEmptyParts);
}

QStringList librariesIn(const QStringList& places, const QStringList& patterns) {
    QStringList paths;
    for (const QString& place : places + QStringList(simulatedGrabberPath())) {
        if (QFileInfo(place).isFile())
            paths << QDir::fromNativeSeparators(place);
        else if (!place.isEmpty())
            for (const QFileInfo& file : QDir(place).entryInfoList(patterns, QDir::Files))
                paths << file.filePath();
    }
    paths.removeDuplicates();
    return paths;
}

QString simulatedGrabberPath() {
    for (const char* folder : {"/", "/../lib/camtune/"})
        if (const QFileInfo file(QCoreApplication::applicationDirPath() + folder + simulatedGrabberName); file.isFile())
            return file.canonicalFilePath();
    return {};
}

Result<VendorLibrary> VendorLibrary::load(const QString& path, const QStringList& known, ErrorKind failure) {
    const QFileInfo file = findLibrary(path, known);
    const QString found = file.exists() ? file.canonicalFilePath() : path;
    const platform::Outcome<platform::Library> library = platform::Library::load(found);
    if (library)
        return VendorLibrary(found, *library);
    if (!file.exists())
        return fail(failure, Text::tr("The library %1 was not found. Give its full path.").arg(path));
    if (platform::is32BitLibrary(found))
        return fail(failure, Text::tr("%1 is a 32-bit library, and CamTune is a 64-bit program. Install the 64-bit "
                                      "version of the grabber's driver.")
                                 .arg(found));
    return fail(failure,
                Text::tr("%1 cannot be loaded. Is the grabber's driver installed? %2").arg(path, library.error()));
}

} // namespace camtune
