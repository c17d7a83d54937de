#include "core/sim/eliixa_device.h"
#include "core/sim/self_calibration.h"

#include <QtEndian>
#include <numeric>

namespace camtune::sim {
namespace {

constexpr double eliixaSensitivity = 165;
constexpr int eliixaBlock = 128;
constexpr int unknownCommand = 16;
constexpr int outOfRange = 34;

constexpr int eliixaPixels = 8192;

int wordOf(int code, const Options& options) {
    using Negative = Options::NegativeWord;
    const int word = code >= 0                                        ? code
                     : options.negativeWord == Negative::SignBit      ? 0x8000 - code
                     : options.negativeWord == Negative::Complement10 ? code & 0x3FF
                                                                      : code & 0xFFFF;
    return options.lowByteFirst ? qbswap(static_cast<quint16>(word)) : word;
}

/// Nothing for a word that stands for no code in that range.
std::optional<int> codeOf(int word, int least, int most, const Options& options) {
    const int ordered = options.lowByteFirst ? qbswap(static_cast<quint16>(word)) : word;
    for (const int code : {ordered, ordered - 0x10000, ordered - 0x400, 0x8000 - ordered})
        if (code >= least && code <= most && wordOf(code, options) == word)
            return code;
    return std::nullopt;
}

std::optional<int> blockAddress(const QString& text, int size = 4096) {
    bool valid = false;
    const int address = text.toInt(&valid);
    return valid && address >= 0 && address <= size - eliixaBlock ? std::optional(address) : std::nullopt;
}

} // namespace

EliixaDevice::EliixaDevice(const Options& startOptions) : TextDevice(startOptions, '\r', Baud{9600}) {
    tablesApart_ = true;
    declare({{"tint", 1000, 15, 65535},
             {"tper", 2000, 1, 65536},
             {"sync", 0, 0, 5},
             {"gain", 0, 0, 6193},
             {"pamp", 0, 0, 2},
             {"gdig", 0, 0, 255},
             {"offs", 0, -4096, 4095},
             {"mode", 0, 0, 7},
             {"revr", 0, 0, 1},
             {"scdi", 0, 0, 2},
             {"lute", 0, 0, 1},
             {"ffcp", 0, 0, 1}});
    ownFlaws = {.stripes = 0.01, .darkStripes = 10};
    std::vector<int> table(4096);
    std::iota(table.begin(), table.end(), 0);
    declare("table", table);
}

Bytes EliixaDevice::powerOn() {
    if (!flat.empty())
        loadBank(bank());
    return TextDevice::powerOn();
}

void EliixaDevice::loadBank(int number) {
    for (const QString name : {"ffco", "ffcg"})
        copyCodes(*this, name + QString::number(number), name);
    flat["bank"] = {number};
}

Correction EliixaDevice::correction() const {
    return {scaledCodes(*this, "ffco", 2), scaledCodes(*this, "ffcg", 1024, 1024), {}};
}

void EliixaDevice::calibrate(const QString& name) {
    if (!options.calibrates)
        return;
    if (name == "calo") {
        flat["ffco"] = offsetsRemoving(Sight::of(*this, {}).columns);
        return;
    }
    flat["ffcg"] = gainsRaising(Sight::of(*this, {correction().offsets, {}, {}}).columns, 1024);
    for (int& code : flat["ffcg"])
        code = std::min(code - 1024, 3071);
}

std::optional<QString> EliixaDevice::askFlat(const QString& name, const QStringList& arguments) {
    if (name == "calo" || name == "calg" || name == "rffc")
        return QString::number(name == "rffc" ? bank() : static_cast<int>(isRunning(name))) + '\r' + status(0);
    if (name != "ffco" && name != "ffcg")
        return std::nullopt;
    const std::optional<int> address = blockAddress(arguments.value(0), eliixaPixels);
    if (!address)
        return status(outOfRange);
    QString data;
    for (int pixel = *address; pixel < *address + eliixaBlock; ++pixel)
        data += QString::number(wordOf(flat.contains(name) ? flat.at(name).at(pixel) : 0, options), 16)
                    .rightJustified(4, '0');
    return data + '\r' + status(0);
}

std::optional<int> EliixaDevice::putFlat(const QString& name, const QStringList& arguments) {
    const int number = arguments.value(0).toInt();
    if ((name == "sffc" || name == "rffc") && (number < 1 || number > 8))
        return outOfRange;
    if (name == "calo" || name == "calg") {
        startJob(number == 1 ? name : QString(), 400ms,
                 [this, name, number] { number == 1 ? calibrate(name) : void(); });
    } else if (name == "rsto" || name == "rstg") {
        flat.erase(name == "rsto" ? "ffco" : "ffcg");
    } else if (name == "rffc") {
        loadBank(number);
    } else if (name == "sffc") {
        for (const QString part : {"ffco", "ffcg"})
            copyCodes(*this, part, part + QString::number(number));
        flat["bank"] = {number};
    } else if (name == "ffco" || name == "ffcg") {
        const std::optional<int> address = blockAddress(arguments.value(0), eliixaPixels);
        const QString data = arguments.value(1);
        std::vector<int> codes;
        for (qsizetype at = 0; at + 4 <= data.size(); at += 4)
            if (const auto code = codeOf(QStringView(data).mid(at, 4).toInt(nullptr, 16), name == "ffco" ? -512 : 0,
                                         name == "ffco" ? 511 : 3071, options))
                codes.push_back(*code);
        if (!address || codes.size() != eliixaBlock)
            return outOfRange;
        flat[name].resize(eliixaPixels);
        std::ranges::copy(codes, flat[name].begin() + *address);
    } else {
        return std::nullopt;
    }
    return 0;
}

QString EliixaDevice::status(int code) const {
    return '>' + (code == 0 && options.otherReplies ? "OK" : QString::number(code)) + '\r';
}

QString EliixaDevice::answer(const QString& line) {
    const QStringList words = line.split(' ', Qt::SkipEmptyParts);
    if (words.size() < 2 || (words[0] != "r" && words[0] != "w"))
        return status(unknownCommand);
    if (words[0] == "r") {
        const std::optional<QString> ofFlat = askFlat(words[1], words.mid(2));
        return ofFlat ? *ofFlat : ask(words[1], words.mid(2));
    }
    const std::optional<int> ofFlat = putFlat(words[1], words.mid(2));
    return status(ofFlat ? *ofFlat : put(words[1], words.mid(2)));
}

QString EliixaDevice::ask(const QString& name, const QStringList& arguments) {
    if (name == "lutc") {
        const std::optional<int> address = blockAddress(arguments.value(0));
        if (!address)
            return status(outOfRange);
        QString data;
        for (const int entry : std::span(live_.at("table")).subspan(*address, eliixaBlock))
            data += QString::number(entry, 16).rightJustified(4, '0');
        return data + '\r' + status(0);
    }
    const QString end = options.otherReplies ? QString(QChar::Null) : QString();
    const std::map<QString, QString> texts{{"vdnm", "e2v" + end},
                                           {"mdnm", "ELIIXA+ 8k CL" + end},
                                           {"deid", serialNumber() + end},
                                           {"dfwv", "1.0.0" + end},
                                           {"snsw", "8192"},
                                           {"temp", "170"},
                                           {"rcfg", QString::number(working("set"))},
                                           {"rlut", QString::number(working("table"))}};
    if (!has(name) && !texts.contains(name))
        return status(unknownCommand);
    return (has(name) ? QString::number(value(name)) : texts.at(name)) + '\r' + status(0);
}

int EliixaDevice::putBlock(const QStringList& arguments) {
    const std::optional<int> address = blockAddress(arguments.value(0));
    const QString data = arguments.value(1);
    std::vector<int> entries;
    for (qsizetype at = 0; at + 4 <= data.size(); at += 4)
        entries.push_back(QStringView(data).mid(at, 4).toInt(nullptr, 16));
    if (!address || entries.size() != eliixaBlock || std::ranges::max(entries) > 4095)
        return outOfRange;
    std::ranges::copy(entries, live_["table"].begin() + *address);
    return 0;
}

int EliixaDevice::put(const QString& name, const QStringList& arguments) {
    if (name == "lutc")
        return putBlock(arguments);
    if (!has(name) && !QStringList{"scfg", "rcfg", "slut", "rlut", "baud", "stby"}.contains(name))
        return unknownCommand;
    const auto numbers = numbersIn(arguments.join(' '), " ");
    if (!numbers || numbers->size() != 1)
        return outOfRange;
    const int code = numbers->front();
    const auto within = [code](int least, int most) { return code >= least && code <= most; };
    if (name == "stby" || (name == "scfg" && code == 5))
        ++conduct.reservedWrites;
    else if (has(name) && takes(name, code))
        live_[name].front() = code;
    else if (name == "scfg" && within(1, 4))
        saveSet(code);
    else if (name == "rcfg" && within(0, 5))
        loadSet(code);
    else if (name == "slut" && within(1, 4))
        saveTable(code);
    else if (name == "rlut" && within(1, 4))
        loadTable(code);
    else if (name == "baud" && std::set{1, 2, 6, 12}.contains(code))
        changeBaud(Baud{9600 * code});
    else
        return outOfRange;
    return 0;
}

Readout EliixaDevice::readout() const {
    Readout readout;
    readout.lineScan = true;
    readout.region = {0, 0, 8192, 16};
    readout.reverseX = value("revr") == 1;
    readout.depth = std::array{8, 12, 8, 8, 10, 8, 10, 12}.at(value("mode"));
    readout.taps = std::array{4, 4, 8, 10, 4, 2, 2, 2}.at(value("mode"));
    readout.period = 40ms;
    readout.triggered = value("sync") != 0 && value("sync") != 5;
    readout.exposure[0] = eliixaSensitivity * value(value("sync") <= 1 ? "tint" : "tper") / 10;
    const bool usesTable = value("lute") == 1;
    readout.gain[0] = (1 + value("gain") / 4096.0) * (1 << value("pamp")) * (usesTable ? 1 : 1 + value("gdig") / 64.0);
    readout.black[0] = 40 + (usesTable ? 0 : value("offs"));
    if (value("ffcp") == 1)
        readout.correction = correction();
    if (usesTable)
        readout.tone = toneOfTable(converterTop);
    return readout;
}

} // namespace camtune::sim
