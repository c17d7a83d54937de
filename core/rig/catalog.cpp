#include "core/rig/catalog.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/drivers/described/description_reader.h"
#include "core/drivers/genicam/genicam_description.h"
#include "core/genicam/xml_file.h"
#include "core/rig/drivers.h"

#include <QDir>
#include <algorithm>

/// The resource lies in a static library, so it must be named to be linked. The macro cannot stand in a namespace.
static void linkBuiltInCameras() {
    Q_INIT_RESOURCE(cameras);
}

namespace camtune {
namespace {

QString builtInFolder() {
    linkBuiltInCameras();
    return ":/cameras";
}

/// A file named *.base.toml is only there to be extended.
QFileInfoList descriptionFiles(const QString& folder) {
    QFileInfoList files = QDir(folder).entryInfoList({"*.toml"}, QDir::Files, QDir::Name);
    files.removeIf([](const QFileInfo& file) { return file.fileName().endsWith(".base.toml", Qt::CaseInsensitive); });
    return files;
}

void addFolder(Catalog& catalog, const QString& folder) {
    for (const QFileInfo& file : descriptionFiles(folder)) {
        const Result<DescriptionPtr> camera = readDescription(file.filePath());
        if (!camera) {
            catalog.mistakes << camera.error().message;
            continue;
        }
        std::erase_if(catalog.cameras, [&](const DescriptionPtr& other) { return other->id == (*camera)->id; });
        catalog.cameras.push_back(*camera);
    }
}

} // namespace

Result<DescriptionPtr> readDescription(const QString& path) {
    return catchMistakes([&] {
        const Node root = readDescriptionFile(path);
        const Node& protocol = root.at("link").at("protocol");
        const DriverFactory* factory = driverFactoryFor(protocol.text());
        if (!factory || !factory->read) {
            QStringList names;
            for (const DriverFactory& own : driverFactories())
                if (own.read)
                    names << own.protocol;
            protocol.rejectChoice(names);
        }
        const std::shared_ptr<Description> description = factory->read(root);
        description->protocolName = factory->protocol;
        return DescriptionPtr(description);
    });
}

QString userCameraFolder() {
    return userDataFolder("cameras");
}

std::vector<DescriptionPtr> builtInCameras() {
    Catalog catalog;
    addFolder(catalog, builtInFolder());
    catalog.cameras.push_back(std::make_shared<GenicamDescription>());
    return catalog.cameras;
}

Catalog loadCatalog() {
    Catalog catalog{builtInCameras(), {}};
    addFolder(catalog, userCameraFolder());
    std::ranges::stable_partition(catalog.cameras,
                                  [](const DescriptionPtr& camera) { return !camera->comesFromCamera; });
    return catalog;
}

Result<DescriptionPtr> findCamera(const QString& idOrPath) {
    if (sameName(idOrPath, genicamName) || namesGenicamFile(idOrPath)) {
        auto any = std::make_shared<GenicamDescription>();
        if (namesGenicamFile(idOrPath))
            any->simulator = idOrPath;
        return any;
    }
    const QString builtIn = builtInFolder();
    if (idOrPath.contains('/') || idOrPath.endsWith(".toml", Qt::CaseInsensitive))
        return readDescription(idOrPath);

    // A mistake in the user's file for this id must not let the built-in one take its place unnoticed.
    for (const QFileInfo& file : descriptionFiles(userCameraFolder()))
        if (sameName(file.completeBaseName(), idOrPath))
            RETURN_ON_ERROR(readDescription(file.filePath()));
    Catalog own;
    addFolder(own, userCameraFolder());
    QStringList ids;
    for (const DescriptionPtr& camera : own.cameras) {
        if (sameName(camera->id, idOrPath))
            return camera;
        ids << camera->id;
    }
    // A built-in file is named after its id, so only the one that is wanted need be read.
    for (const QFileInfo& file : descriptionFiles(builtIn)) {
        if (sameName(file.completeBaseName(), idOrPath))
            return readDescription(file.filePath());
        ids << file.completeBaseName();
    }
    if (QFileInfo(idOrPath).isFile())
        return readDescription(idOrPath);
    return badInput(
        (QStringList{
             Text::tr("Unknown camera \"%1\". The cameras are: %2.").arg(idOrPath, (ids << genicamName).join(", "))} +
         own.mistakes)
            .join('\n'));
}

} // namespace camtune
