#include "core/sim/seeder.h"

#include <QRegularExpression>
#include <cmath>

namespace camtune::sim {
namespace {

/// What a feature whose name matches should be able to reach, and should start at.
struct Habit {
    const char* names;
    double most;
    double start;
};

constexpr std::array habits{Habit{"(Sensor)?Width(Max)?", 1280, 1280},
                            Habit{"(Sensor)?Height(Max)?", 960, 960},
                            Habit{"(Offset|Center)[XY]", 1280, 0},
                            Habit{"ExposureTime(Abs|Raw)?", 1e6, 20'000},
                            Habit{"AcquisitionFrameRate(Abs)?", 50, 25},
                            Habit{"(Binning|Decimation).*", 2, 1},
                            Habit{"Gain(Abs)?", 24, 0},
                            Habit{"Gamma|BalanceRatio(Abs)?", 4, 1},
                            Habit{"BlackLevel", 255, 16},
                            Habit{"LUTIndex", 1023, 0},
                            Habit{"LUTValue", 4095, 0},
                            Habit{"LUTBitDepthIn", 10, 10},
                            Habit{"LUTBitDepthOut", 12, 12},
                            Habit{"Defect.*(Index|Count|Size|Total)", 255, 0},
                            Habit{"Defect.*[XY]", 4000, 0},
                            Habit{".*(Index|Selector)", 3, 0},
                            Habit{"Device.*Temperature.*", 100, 40},
                            Habit{".*", 2048, 0}};

const Habit& habitOf(const QString& name) {
    static const auto patterns = [] {
        std::vector<QRegularExpression> all;
        all.reserve(habits.size());
        for (const Habit& habit : habits)
            all.emplace_back(QRegularExpression::anchoredPattern(habit.names));
        return all;
    }();
    return habits.at(
        std::ranges::find_if(patterns, [&](const auto& pattern) { return pattern.match(name).hasMatch(); }) -
        patterns.begin());
}

class Seeder {
public:
    Seeder(const GenicamXml& xml, NodeMap& map) : xml_(xml), map_(map) {
        QSet<QString> listed;
        for (const XmlNode& node : xml.nodes()) {
            all_ << node.name;
            for (const QString& name : node.texts("pFeature"))
                if (xml.find(name) && xml.find(name)->kind != "Category")
                    listed << name;
        }
        features_ = listed.values();
        features_.sort();
        all_.sort();
        // The register of the power-on set may also say which sets have been saved, and all are taken to be.
        for (const QString& name :
             features_.filter(QRegularExpression("^(?!UserSetDefault)")) + QStringList{"TLParamsLocked"})
            if (const auto chain = xml.valueChain(name); !chain.empty() && chain.front()->kind != "Command" &&
                                                         std::ranges::none_of(chain, [](const XmlNode* link) {
                                                             return link->text("AccessMode") == "RO" ||
                                                                    link->text("ImposedAccessMode") == "RO";
                                                         }))
                settings_ << chain.back()->name;
    }

    void run(const QString& serialNumber) {
        for (const QString& name : all_)
            place(name);
        for (const QString& name : features_)
            if (const Habit& habit = habitOf(name); habit.start != 0 && !isSetting(name) && inRegister(name))
                put(name, habit.start);
        seedFeatures(features_);
        // What a selector moves to another address is empty there.
        for (const QString& name : features_) {
            const QStringList selected =
                xml_.find(name)->texts("pSelected") +
                (name == "UserSetSelector" ? QStringList{"UserSetSave", "UserSetLoad"} : QStringList());
            const Result<QString> present = map_.read(name);
            if (selected.empty() || !present)
                continue;
            for (const QString& choice : map_.availableChoices(name).value_or(QStringList()))
                if (map_.set(name, choice))
                    seedFeatures(selected);
            std::ignore = map_.set(name, *present);
        }
        for (const auto& [name, text] :
             {std::pair<const char*, QString>{"DeviceVendorName", xml_.attribute("VendorName")},
              {"DeviceModelName", xml_.attribute("ModelName")},
              {"DeviceSerialNumber", serialNumber},
              {"DeviceID", serialNumber}})
            if (inRegister(name))
                std::ignore = map_.set(name, text);
    }

private:
    using Test = std::function<bool(double)>;

    bool inRegister(const QString& name) const { return xml_.find(name) && xml_.valueChain(name).back()->isRegister(); }
    bool isSetting(const QString& name) const { return settings_.contains(xml_.valueChain(name).back()->name); }
    void put(const QString& name, double value) { std::ignore = map_.set(name, exactText(value)); }
    double number(const QString& name) const {
        return map_.read(name).map([](const QString& text) { return text.toDouble(); }).value_or(NAN);
    }

    /// The registers that a node is worked out from, but for the user's settings.
    void collect(const QString& name, QStringList& found, QSet<QString>& seen) const {
        const XmlNode* node = xml_.find(name);
        if (!node || seen.contains(name))
            return;
        seen << name;
        if (node->isRegister() && !settings_.contains(name))
            found << name;
        for (const char* link : {"pValue", "pVariable", "pValueIndexed", "pValueDefault"})
            for (const QString& next : node->texts(link))
                collect(next, found, seen);
    }
    QStringList sourcesOf(const QString& name) const {
        QStringList found;
        QSet<QString> seen;
        collect(name, found, seen);
        return found;
    }

    /// Tries each value in one source after the other, and then in all. What does not help is undone.
    bool bringAbout(const QString& name, const Test& holds, const std::vector<double>& values,
                    bool singleBits = false) {
        if (!xml_.find(name) || holds(number(name)))
            return true;
        QStringList sources = sourcesOf(name);
        sources.removeIf([this](const QString& source) { return pointers_.contains(source); });
        const auto attempt = [&](const QStringList& some, const std::function<double(double)>& change) {
            std::vector<double> before;
            for (const QString& source : some)
                before.push_back(number(source));
            for (qsizetype i = 0; i < some.size(); ++i)
                put(some[i], change(before[i]));
            const bool helped = holds(number(name));
            for (qsizetype i = 0; !helped && i < some.size(); ++i)
                put(some[i], before[i]);
            return helped;
        };
        for (const QString& source : sources)
            for (int bit = 0; singleBits && bit < (xml_.find(source)->kind == "IntReg" ? 32 : 4); ++bit)
                if (attempt({source}, [bit](double before) {
                        return std::isnan(before) ? 0
                                                  : static_cast<double>(static_cast<qint64>(before) | qint64{1} << bit);
                    }))
                    return true;
        for (const double value : values) {
            const auto unlessSet = [value](double before) { return before == 0 ? value : before; };
            if (std::ranges::any_of(sources, [&](const QString& source) { return attempt({source}, unlessSet); }) ||
                attempt(sources, unlessSet))
                return true;
        }
        return false;
    }

    /// Gives each register that holds the address of others a block of its own.
    void place(const QString& name) {
        const XmlNode& node = *xml_.find(name);
        if (!node.isRegister() || std::exchange(placed_[name], true))
            return;
        for (const QString& address : node.texts("pAddress")) {
            for (const QString& source : sourcesOf(address)) {
                place(source);
                if (xml_.find(source)->kind != "IntReg" || number(source) != 0)
                    continue;
                put(source, 0x4000'0000 + 0x4'0000 * static_cast<double>(pointers_.size()));
                pointers_ << source;
            }
        }
        bringAbout(node.text("pLength"), [](double length) { return length > 0; },
                   {node.kind == "Register"    ? 4096.0
                    : node.kind == "StringReg" ? 32.0
                                               : 4.0,
                    1});
    }

    void openGates(const XmlNode& node) {
        for (const char* gate : {"pIsImplemented", "pIsAvailable"})
            bringAbout(
                node.text(gate), [](double value) { return value != 0 && !std::isnan(value); }, {1, 0xFFFF'FFFF, 2, 8},
                true);
        bringAbout(
            node.text("pIsLocked"), [](double value) { return value == 0; }, {1}, true);
        for (const XmlNode& entry : node.entries)
            openGates(entry);
    }

    void widenLimits(const QString& name) {
        const double most = habitOf(name).most;
        for (const XmlNode* link : xml_.valueChain(name)) {
            // To GenICam's own library, a number is missing if the node of one of its limits is.
            for (const char* limit : {"pMin", "pMax", "pInc"})
                for (const XmlNode* part : xml_.valueChain(link->text(limit)))
                    openGates(*part);
            bringAbout(link->text("pInc"), [](double step) { return step > 0; }, {1});
            if (name.startsWith("Binning") || name.startsWith("Decimation") || name == "Width" || name == "Height")
                bringAbout(link->text("pMin"), [](double least) { return least > 0; }, {1});
            // The register may hold the limit itself, or a number of bits.
            const auto fits = [most](double top) { return top >= most && top < 1e12; };
            if (!bringAbout(link->text("pMax"), fits, {std::ceil(std::log2(most)), most}))
                bringAbout(link->text("pMax"), [](double top) { return top > 0; }, {most, 1});
        }
    }

    void giveValue(const QString& name) {
        const XmlNode& node = *xml_.find(name);
        if (node.kind == "Enumeration") {
            const QStringList choices = map_.availableChoices(name).value_or(QStringList());
            if (!choices.empty() && !choices.contains(map_.read(name).value_or(QString())) && inRegister(name))
                std::ignore =
                    map_.set(name, choices.value(choices.indexOf(QRegularExpression("Off|Mono8|BayerRG8|Continuous")),
                                                 choices.front()));
            return;
        }
        if (node.kind == "Command" || node.kind == "Boolean" || node.kind.startsWith("String") ||
            node.kind == "Register")
            return;
        // A formula may divide by what is still zero.
        bringAbout(name, [](double value) { return !std::isnan(value); }, {1});
        const NodeLimits limits = map_.limits(name).value_or(NodeLimits());
        const double present = number(name);
        if (!inRegister(name) || !isSetting(name) || limits.max < limits.min ||
            (present != 0 && present >= limits.min && present <= limits.max))
            return;
        const bool isSide = name == "Width" || name == "Height";
        double start = std::clamp(isSide && limits.max <= 16'384 ? std::min(limits.max, 4096.0) : habitOf(name).start,
                                  limits.min, limits.max);
        if (limits.step > 0 && std::abs(limits.min) < 1e15)
            start = limits.min + limits.step * std::floor((start - limits.min) / limits.step + 1e-6);
        // A formula may truncate.
        if (start != present)
            put(name, node.kind == "Float" && xml_.valueChain(name).size() > 2 ? start * (1 + 1e-9) : start);
        // A formula may have cut it to just below the least.
        if (number(name) < limits.min)
            put(name, std::min(limits.max, start + std::max(std::abs(start) * 0.1, 1e-3)));
    }

    void seedFeatures(const QStringList& names) {
        // Limits and gates can depend on values, and the other way round.
        for (int round = 0; round < 2; ++round) {
            for (const QString& name : names)
                for (const XmlNode* link : xml_.valueChain(name))
                    openGates(*link);
            for (const QString& name : names)
                if (xml_.find(name)) {
                    widenLimits(name);
                    giveValue(name);
                }
        }
    }

    const GenicamXml& xml_;
    NodeMap& map_;
    QStringList all_;
    QStringList features_;
    QSet<QString> settings_; ///< The nodes that hold what a user sets.
    QSet<QString> pointers_;
    QHash<QString, bool> placed_;
};

} // namespace

void seed(const GenicamXml& xml, NodeMap& map, const QString& serialNumber) {
    Seeder(xml, map).run(serialNumber);
}

} // namespace camtune::sim
