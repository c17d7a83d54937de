#include "core/base/vendor_library.h"

#include "core/base/text.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>

namespace camtune {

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

QStringList librariesOnPath(const char* variable, const QStringList& patterns) {
    QStringList paths;
    for (const QString& entry : qEnvironmentVariable(variable).split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        if (QFileInfo(entry).isFile())
            paths << entry;
        for (const QFileInfo& file : QDir(entry).entryInfoList(patterns, QDir::Files))
            paths << file.filePath();
    }
    paths.removeDuplicates();
    return paths;
}

QString simulatedGrabberPath() {
    for (const char* folder : {"/", "/../lib/camtune/"})
        if (const QFileInfo file(QCoreApplication::applicationDirPath() + folder + "camtune-sim.cti"); file.isFile())
            return file.canonicalFilePath();
    return {};
}

Result<VendorLibrary> VendorLibrary::load(const QString& path, const QStringList& known, ErrorKind failure) {
    const auto named =
        std::ranges::find_if(known, [&](const QString& other) { return sameName(QFileInfo(other).fileName(), path); });
    const QFileInfo file(QFileInfo::exists(path) || named == known.end() ? path : *named);
    VendorLibrary loaded;
    loaded.path_ = file.exists() ? file.canonicalFilePath() : path;
    if (QLibrary library(loaded.path_); !library.load())
        return fail(failure, file.exists() ? Text::tr("%1 cannot be loaded. Is the grabber's driver installed? %2")
                                                 .arg(path, library.errorString())
                                           : Text::tr("The library %1 was not found. Give its full path.").arg(path));
    return loaded;
}

} // namespace camtune
