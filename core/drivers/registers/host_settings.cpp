#include "core/drivers/registers/host_settings.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/drivers/described/codes.h"
#include "core/drivers/described/register_change.h"

#include <QFileInfo>

namespace camtune {
namespace {

constexpr int hostSettingsFormat = 1;

QString hostSettingsPath(const FeatureMap& description) {
    return userDataFolder("host-settings") + '/' + description.id + ".toml";
}

} // namespace

Result<Registers> loadHostSettings(const FeatureMap& description) {
    Registers registers = restricted(description.factoryState(), description.addressesWith({RegisterRole::Host}));
    if (registers.empty() || !QFileInfo::exists(hostSettingsPath(description)))
        return registers;
    LET_OR_RETURN(root, readDocument(hostSettingsPath(description)));
    return catchMistakes([&] {
        root.requireFormat(hostSettingsFormat);
        for (const Node& node : root.entriesOf("features")) {
            const RegisterFeature* feature = description.featureNamed(node.key());
            if (!feature || !feature->host)
                continue; // The user's own description may have dropped it.
            const double value = node.accept(parseValue(*feature, node.asTyped()));
            feature->field.write(registers, node.accept(encodeValue(*feature, value, registers)));
        }
        return registers;
    });
}

Result<> saveHostSettings(const FeatureMap& description, const Registers& registers) {
    QString text = QString("format = %1\n\n[features]\n").arg(hostSettingsFormat);
    for (const RegisterFeature& feature : description.features)
        if (feature.host)
            text += feature.name + " = " + quoted(formatValue(feature, feature.value(registers))) + '\n';
    RETURN_ON_ERROR(makeFolder(QFileInfo(hostSettingsPath(description)).path()));
    return writeFile(hostSettingsPath(description), text.toUtf8());
}

} // namespace camtune
