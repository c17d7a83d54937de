#include "core/sim/text_device.h"

#include "core/base/maps.h"

#include <QJsonArray>
#include <cmath>

namespace camtune::sim {
namespace {

bool isArray(const QString& name) {
    return name == "table" || name.startsWith("defect ");
}

QJsonObject jsonOf(const TextDevice::Values& values) {
    QJsonObject object;
    for (const auto& [name, numbers] : values) {
        QJsonArray list;
        for (const int number : numbers)
            list.append(number);
        object[name] = list;
    }
    return object;
}

TextDevice::Values valuesOf(const QJsonValue& json) {
    TextDevice::Values values;
    const QJsonObject object = json.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        std::vector<int>& numbers = values[entry.key()];
        for (const QJsonArray list = entry->toArray(); const auto number : list)
            numbers.push_back(number.toInt());
    }
    return values;
}

} // namespace

TextDevice::TextDevice(const Options& startOptions, char lastByte, Baud firstBaud)
    : Device(startOptions), working_{{"baud", {bitsPerSecond(firstBaud)}},
                                     {"set", {0}},
                                     {"table", {0}},
                                     {"index", {0}},
                                     {"error", {0}}},
      lastByte_(lastByte), firstBaud_(firstBaud) {}

void TextDevice::declare(const std::vector<Setting>& settings) {
    for (const Setting& setting : settings) {
        limits_[setting.name] = setting;
        declare(setting.name, {setting.factory});
    }
}

void TextDevice::declare(const QString& name, const std::vector<int>& factory) {
    live_[name] = factory_[name] = factory;
}

bool TextDevice::takes(const QString& name, int code) const {
    const Setting& setting = limits_.at(name);
    return code >= setting.least && code <= setting.most && !setting.gaps.contains(code);
}

std::optional<std::vector<int>> TextDevice::numbersIn(const QString& text, const QString& separator) {
    std::vector<int> numbers;
    for (const QString& word : text.split(separator)) {
        bool valid = false;
        numbers.push_back(word.toInt(&valid));
        if (!valid)
            return std::nullopt;
    }
    return numbers;
}

Bytes TextDevice::powerOn() {
    live_ = atPowerOn();
    working_.erase("upload");
    working("index") = working("error") = 0;
    working("baud") = bitsPerSecond(firstBaud_);
    confirmBy_.reset();
    job_.reset();
    line_.clear();
    return {};
}

void TextDevice::passTime(TimePoint now) {
    now_ = now;
    if (job_ && now >= job_->endsAt)
        std::exchange(job_, std::nullopt)->finish();
    if (confirmBy_ && now > *confirmBy_) {
        confirmBy_.reset();
        working("baud") = bitsPerSecond(firstBaud_);
    }
}

bool TextDevice::isWhole(QString& heard) const {
    constexpr qsizetype longestLine = 4200;
    const bool hasEnded = heard.back() == QLatin1Char(lastByte_);
    if (hasEnded || heard.size() > longestLine)
        heard.chop(1);
    if (hasEnded)
        heard = heard.trimmed();
    return hasEnded;
}

Reply TextDevice::hear(std::uint8_t byte, TimePoint at) {
    if (at < deafUntil_)
        return {};
    line_ += QChar(byte);
    if (!isWhole(line_))
        return {};
    QString line = std::exchange(line_, {});
    if (dice.roll(options.faults.unheard))
        return {};
    const bool spoilt = dice.roll(options.faults.refused);
    const qsizetype start = startOfValues(line);
    const bool ignored = start >= 0 && dice.roll(options.faults.ignored);
    const auto untouched =
        ignored ? std::optional(std::tuple(live_, working_, saved_, confirmBy_, flat, job_)) : std::nullopt;
    if (start >= 0 && !spoilt) {
        ++conduct.writeFrames;
        if (start < line.size() && dice.roll(options.faults.corrupt))
            if (QChar& digit = line[start + static_cast<qsizetype>(dice.below(line.size() - start))]; digit.isDigit())
                digit = QChar('0' + (digit.digitValue() + 1 + static_cast<int>(dice.below(9))) % 10);
    }
    const Baud before = baud();
    const QByteArray reply = (spoilt ? misheard() : answer(line)).toLatin1();
    if (untouched) {
        const int verdict = working("error");
        std::tie(live_, working_, saved_, confirmBy_, flat, job_) = *untouched;
        working("error") = verdict;
    }
    // Where a change needs no confirmation, no source says at which rate it is answered.
    const Options::BaudReply rate = baud() == before || confirmBy_ ? Options::BaudReply::OldRate : options.baudReply;
    return rate == Options::BaudReply::None
               ? Reply()
               : Reply{{reply.begin(), reply.end()}, {}, rate == Options::BaudReply::OldRate ? before : baud()};
}

void TextDevice::changeBaud(Baud rate, std::optional<Duration> confirmWithin) {
    const bool confirms = std::exchange(confirmBy_, std::nullopt) && rate == baud();
    if (confirmWithin && !confirms)
        confirmBy_ = now_ + *confirmWithin;
    working("baud") = bitsPerSecond(rate);
}

TextDevice::Values TextDevice::setNumber(int number) const {
    const auto saved = saved_.find(QString::number(number));
    Values values = saved == saved_.end() ? factory_ : saved->second;
    if (tablesApart_ || !options.setsKeepTables)
        std::erase_if(values, [](const auto& entry) { return isArray(entry.first); });
    return values;
}

TextDevice::Values TextDevice::tableNumber(int number) const {
    const auto saved = saved_.find("table " + QString::number(number));
    return saved == saved_.end() ? restricted(factory_, {"table"}) : saved->second;
}

TextDevice::Values TextDevice::atPowerOn() const {
    return overlaid(overlaid(factory_, tableNumber(working_.at("table").front())),
                    setNumber(working_.at("set").front()));
}

void TextDevice::saveSet(int number) {
    saved_[QString::number(number)] = live_;
    conduct.eepromBytes += static_cast<int>(live_.size());
}

void TextDevice::saveValue(const QString& name) {
    saved_[QString::number(working("set"))] = overlaid(setNumber(working("set")), {{name, live_.at(name)}});
    ++conduct.eepromBytes;
}

void TextDevice::loadSet(int number) {
    live_ = overlaid(live_, setNumber(number));
    working("set") = number;
}

void TextDevice::loadTable(int number) {
    live_ = overlaid(live_, tableNumber(number));
    working("table") = number;
}

QJsonObject TextDevice::state() {
    QJsonObject sets;
    for (const auto& [name, values] : saved_)
        sets[name] = jsonOf(values);
    return {{"live", jsonOf(live_)}, {"working", jsonOf(overlaid(working_, {{"error", {0}}}))}, {"saved", sets}};
}

bool TextDevice::restore(const QJsonObject& saved) {
    // A counted list of defects may have any length.
    const auto fits = [this](const Values& values) {
        return std::ranges::all_of(values, [this](const auto& entry) {
            return factory_.contains(entry.first) &&
                   (entry.first.startsWith("defect list") || factory_.at(entry.first).size() == entry.second.size());
        });
    };
    // An earlier release has known fewer settings.
    const Values live = overlaid(factory_, valuesOf(saved["live"]));
    const Values working = valuesOf(saved["working"]);
    std::map<QString, Values> sets;
    const QJsonObject object = saved["saved"].toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        sets[entry.key()] = entry.key().startsWith("table") ? valuesOf(*entry) : overlaid(factory_, valuesOf(*entry));
    const auto isOne = [&](const char* name) { return working.contains(name) && working.at(name).size() == 1; };
    if (!saved["live"].isObject() || !fits(live) ||
        !std::ranges::all_of(std::array{"baud", "set", "table", "index", "error"}, isOne) ||
        !std::ranges::all_of(sets, [&](const auto& set) { return fits(set.second); }))
        return false;
    std::tie(live_, working_, saved_) = std::tie(live, working, sets);
    job_.reset();
    return true;
}

std::vector<Sample> TextDevice::toneOfTable(double lastInput, int top) const {
    const std::vector<int>& table = live_.at("table");
    const std::size_t last = table.size() - 1;
    std::vector<Sample> tone(converterTop + 1);
    for (std::size_t code = 0; code < tone.size(); ++code) {
        const double place = std::min(static_cast<double>(code) / lastInput, 1.0) * static_cast<double>(last);
        const std::size_t below = std::min(static_cast<std::size_t>(place), last - 1);
        const double output = std::lerp(table[below], table[below + 1], place - static_cast<double>(below));
        tone[code] = static_cast<Sample>(std::clamp<long>(std::lround(output * converterTop / top), 0, converterTop));
    }
    return tone;
}

std::vector<BadPixel> TextDevice::factoryDefects() const {
    const std::vector<BadPixel> all = allBadPixels();
    return {all.begin() + options.badPixels, all.end()};
}

} // namespace camtune::sim
