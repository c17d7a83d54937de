#include "core/storage/backup.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/storage/preset.h"

#include <QRegularExpression>

namespace camtune {
namespace {

/// Every register that holds a setting must be there, so that a file that was cut short is not taken for whole.
Registers readPage(const Description& description, const Node& page) {
    Registers registers;
    for (const Node& node : page.entries()) {
        const Address address = node.accept(description.parseAddress(node.key()));
        if (!description.registers.contains(address))
            node.reject(Text::tr("The register %1 is reserved on this camera.").arg(node.key()));
        registers[address] = static_cast<Word>(node.integer(0, (1 << description.protocol.wordBits()) - 1));
    }
    for (const Address address : description.stateAddresses())
        if (!registers.contains(address))
            page.reject(Text::tr("The register %1 is missing. The file may have been cut short.")
                            .arg(description.nameOf(address)));
    return registers;
}

std::vector<Defect> readDefects(const Description& description, const Node& table) {
    table.check(requireDefectTable(description));
    std::vector<Defect> defects;
    for (const Node& entry : table.at("entries").items()) {
        const auto number = [&](const char* key, int most) { return static_cast<int>(entry.at(key).integer(0, most)); };
        const Defect defect{
            number("slot", description.defectTable->capacity - 1),
            {number("x", description.sensorSize.width()), number("y", description.sensorSize.height())}};
        if (std::ranges::find(defects, defect.slot, &Defect::slot) != defects.end())
            entry.reject(Text::tr("%1 is given twice.").arg("slot " + QString::number(defect.slot)));
        defects.push_back(defect);
    }
    return defects;
}

QStringList pageLines(const Description& description, const QString& name, const Registers& registers) {
    QStringList lines{"", '[' + name + ']'};
    for (const auto& [address, word] : registers)
        lines << quoted(description.nameOf(address)) + " = 0x" + hex(word, description.protocol.wordBits() / 4);
    return lines;
}

} // namespace

Result<> writeBackup(const Description& description, const Backup& backup, const QString& path) {
    QStringList lines{QString("format = %1").arg(backup.simulated ? backupFormat : 1),
                      "camera = " + quoted(description.id), "label = " + quoted(backup.label),
                      "created = " + quoted(backup.created)};
    if (backup.simulated)
        lines << "simulated = true";
    if (!backup.serialNumber.isEmpty())
        lines << "serial_number = " + quoted(backup.serialNumber);
    // The pages come last, since only there does a missing line show.
    if (backup.defects) {
        lines << ""
              << "[defects]"
              << "entries = [";
        for (const Defect& defect : *backup.defects)
            lines
                << QString("  { slot = %1, x = %2, y = %3 },").arg(defect.slot).arg(defect.point.x).arg(defect.point.y);
        lines << "]";
    }
    if (!backup.powerOn.empty())
        lines << pageLines(description, "power_on", backup.powerOn);
    lines << pageLines(description, "live", backup.live);
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

QString describeSaved(const Backup& backup, const QString& path) {
    return (backup.simulated ? Text::tr("Saved %1. It is a backup of the simulator, not of a real camera.")
                             : Text::tr("Saved %1."))
        .arg(path);
}

Result<Backup> readBackup(const Description& description, const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] {
        root.requireFormat(backupFormat);
        requireModel(description, root);
        if (const Node* features = root.find("features"))
            features->reject(Text::tr("This is a preset, not a backup. Apply it instead."));
        Backup backup{root.textOr("label"),
                      root.textOr("created"),
                      root.textOr("serial_number"),
                      readPage(description, root.at("live")),
                      {},
                      {},
                      root.flag("simulated")};
        if (description.hasPowerOnPage())
            backup.powerOn = readPage(description, root.at("power_on"));
        if (const Node* defects = root.find("defects"))
            backup.defects = readDefects(description, *defects);
        root.rejectUnknownKeys();
        return backup;
    });
}

std::optional<QString> whyNotReplace(const QString& path, Replacement replacement) {
    // By its lines, so that a damaged backup, or one of another model, is known too.
    const auto hasLine = [text = readTextFile(path, mebibyte).value_or(QString())](const QString& pattern) {
        return text.contains(QRegularExpression("^\\s*" + pattern, QRegularExpression::MultilineOption |
                                                                       QRegularExpression::CaseInsensitiveOption));
    };
    if (!hasLine(R"(\[\s*(live|power_on)\s*\])"))
        return std::nullopt;
    if (replacement == Replacement::NoBackup)
        return Text::tr("%1 is a camera's backup, which would be lost.").arg(path);
    if (hasLine(R"(simulated\s*=\s*true)"))
        return std::nullopt;
    return Text::tr("%1 is the backup of a real camera, which the simulator's would replace.").arg(path);
}

} // namespace camtune
