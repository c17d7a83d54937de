#include "core/rig/stand_in.h"

#include "core/base/text.h"
#include "core/drivers/described/register_change.h"
#include "core/drivers/described/register_settings.h"
#include "core/drivers/text/text_description.h"
#include "core/rig/described_flat.h"
#include "core/rig/request_server.h"
#include "core/sim/text_device.h"

#include <cmath>

namespace camtune {
namespace {

class StandIn final : public sim::TextDevice {
public:
    StandIn(TextDescriptionPtr description, const sim::Options& startOptions)
        : TextDevice(startOptions, description->link.terminator.toLatin1().rightJustified(1).back(),
                     description->link.bauds.front()),
          description_(std::move(description)), link_(description_->link), cache_(*description_) {
        const Registers nominal = description_->nominalState();
        for (const TextCommand& command : description_->commands) {
            std::vector<int> codes;
            for (const Address address : command.addresses())
                codes.push_back(static_cast<int>(nominal.at(address)));
            declare(command.name, codes);
        }
        if (description_->table) {
            declare("table", GammaTable::linear(*description_->tableShape).steps);
            tablesApart_ = description_->table->save.has_value();
        }
        if (const auto& defects = description_->defectTable; defects && defects->count) {
            declare("defect list", {});
        } else if (defects) {
            declare("defect x", std::vector(defects->layout.size, defects->free.x));
            declare("defect y", std::vector(defects->layout.size, defects->free.y));
        }
        usualExposure_ = settings().valueOf(Known::exposureTime).value_or(1);
        serveFlat();
        // A request that is one word may stand for a set, or for a choice.
        serveSets();
        serveFeatures();
        serveTable();
        serveDefects();
    }

    QSize sensorSize() const override {
        return description_->sensorSize.expandedTo({1, description_->lineScan ? 1024 : 1});
    }
    std::vector<sim::BadPixel> badPixels() const override {
        const QSize size = description_->sensorSize;
        return std::min(size.width(), size.height()) < 32 ? std::vector<sim::BadPixel>() : Device::badPixels();
    }

    sim::Readout readout() const override {
        const Settings& now = settings();
        const SensorGeometry geometry = now.geometry();
        sim::Readout readout;
        readout.lineScan = description_->lineScan;
        readout.region =
            (readout.lineScan ? QRect(geometry.region.x(), 0, geometry.region.width(), 16) : geometry.region) &
            QRect({}, sensorSize());
        if (readout.region.isEmpty())
            readout.region = {{}, sensorSize()};
        readout.binningX = std::min(geometry.binningX, readout.region.width());
        readout.binningY = std::min(geometry.binningY, readout.region.height());
        readout.reverseX = geometry.reverseX;
        readout.reverseY = geometry.reverseY;
        readout.sensorColours = now.assumptions.bayerOrder;
        readout.depth =
            readout.sensorColours == Colours::Rgb ? 8 : std::min(now.output().format.depth, sim::converterBits);
        readout.taps = now.output().taps;
        readout.period = 40ms;
        readout.triggered = now.waitsForTrigger();
        readout.exposure.fill(0.8 * sim::goodExposure * now.valueOf(Known::exposureTime).value_or(1) /
                              std::max(usualExposure_, 1e-3));
        const Feature* gain = description_->find(Known::gain);
        readout.gain.fill(gain && gain->unit == "dB" ? std::pow(10, *now.valueOf(Known::gain) / 20) : 1);
        readout.black.fill(40);
        if (description_->table && now.valueOf(Known::lutEnable) != 0)
            readout.tone = toneOfTable(description_->tableShape->lastInput * (sim::converterTop + 1),
                                       description_->tableShape->top);
        if (now.valueOf(Known::defectCorrection) != 0)
            readout.corrected = listedPixels();
        if (flatField_ && isFlatOn())
            readout.correction = flatField_->correction();
        return readout;
    }

    Bytes powerOn() override {
        if (flatField_)
            flatField_->load(flatField_->bank());
        return TextDevice::powerOn();
    }

private:
    Registers registers() const {
        Registers words;
        for (const TextCommand& command : description_->commands)
            words.merge(
                RegisterRun{command.first, {live_.at(command.name).begin(), live_.at(command.name).end()}}.registers());
        return words;
    }

    const Settings& settings() const { return cache_.update(registers(), {}, {}, defaultAssumptions(*description_)); }

    void serveFeatures() {
        for (const TextIdentity& identity : description_->identity) {
            const bool isNumber = identity.test == TextIdentity::Test::InRange;
            // A feature's own value must pass the test.
            if (!isNumber || std::ranges::none_of(description_->commands, [&](const TextCommand& own) {
                    return own.read.request.text() == identity.read.request.text();
                }))
                server_.serve(identity.read, [&, isNumber](Fields&) {
                    return isNumber ? identity.read.numbers.format(identity.least) : identity.expected;
                });
        }
        for (const RegisterFeature& feature : description_->features) {
            const TextDetail& detail = description_->details.at(&feature);
            server_.serve(detail.own, [&, this](Fields&) {
                return description_->identityNames.contains(feature.name) ? serialNumber() : detail.sample;
            });
            for (const auto& [limit, code] : {std::pair{detail.least, feature.rawMin}, {detail.most, feature.rawMax}})
                if (limit && description_->featuresAt(*limit).empty())
                    declare(description_->commandAt(*limit).name, {static_cast<int>(code)});
        }
        for (const TextCommand& command : description_->commands) {
            if (command.isReadable)
                server_.serve(command.read,
                              [&, this](Fields&) { return valueInReply(*description_, command, registers()); });
            server_.serve(command.status, [&, this](Fields&) {
                return command.status->numbers.format(link_.successCodes.value(0).toInt());
            });
            server_.serve(command.store, [&, this](Fields& fields) {
                std::optional<QString> written = write(command, fields[Hole::Value]);
                saveValue(command.name);
                return written;
            });
            server_.serve(command.write, [&, this](Fields& fields) { return write(command, fields[Hole::Value]); });
        }
        if (const auto& change = description_->baudChange) {
            server_.serve(change->offered, [](Fields&) { return QString::number(INT32_MAX); });
            server_.serve(change->write, [&, this](Fields& fields) -> std::optional<QString> {
                for (const auto& [rate, code] : change->codes) {
                    if (change->write.numbers.parse(fields[Hole::Value]) == Numbers{code}) {
                        changeBaud(rate, change->confirmWithin);
                        return QString();
                    }
                }
                return std::nullopt;
            });
        }
    }

    std::optional<QString> write(const TextCommand& command, const QString& text) {
        const Numbers numbers = command.write->numbers.parse(text).value_or(Numbers());
        const Registers words = RegisterRun{command.first, {numbers.begin(), numbers.end()}}.registers();
        if (numbers.size() != command.values ||
            (command.isReadable && !resolveRegisters(*description_, registers(), words)))
            return std::nullopt;
        live_[command.name].assign(numbers.begin(), numbers.end());
        return QString();
    }

    void serveSets() {
        const auto& sets = description_->sets;
        if (!sets)
            return;
        const int start = sets->isStartFixed ? sets->numbers.front() : 0;
        working("set") = start;
        serveSteps(*sets, sets->save, [this](int number) { saveSet(number); });
        serveSteps(*sets, sets->load, [&, this](int number) {
            const int chosen = working("set");
            loadSet(number);
            if (!sets->choose.empty() || sets->isStartFixed)
                working("set") = chosen;
        });
        serveSteps(*sets, sets->choose, [this](int number) { working("set") = number; });
        server_.serve(sets->current, [&, this](Fields&) { return sets->current->numbers.format(working("set")); });
    }

    /// Any step may name the set, and the last one acts.
    void serveSteps(const TextSets& sets, const Steps& steps, const std::function<void(int)>& act) {
        std::vector<int> numbers = sets.numbers;
        // It starts with the set 0, unless the description says otherwise.
        numbers.push_back(sets.factory.value_or(0));
        for (const Step& step : steps) {
            server_.serve(
                step.write, [&sets, &step, &steps, act, numbers, this](Fields& fields) -> std::optional<QString> {
                    const auto named = std::ranges::find_if(numbers, [&](int number) {
                        Fields own = step.fieldsFor(number);
                        return (!step.value || plainText(own[Hole::Value]) == plainText(fields[Hole::Value])) &&
                               (!fields.contains(Hole::Set) || fields[Hole::Set].toInt() == number);
                    });
                    if (named == numbers.end())
                        return std::nullopt;
                    if (step.namesSet() || sets.isStartFixed)
                        namedSet_ = *named;
                    lastStep_ = lookUp(fields, Hole::Value).value_or(QString());
                    if (&step == &steps.back())
                        act(namedSet_);
                    return QString();
                });
            server_.serve(step.check, [this](Fields&) { return lastStep_; });
        }
    }

    void serveColumn(const ArrayLayout& layout, const ArrayLayout::Column& column, const QString& name) {
        serveColumn(layout, column, [name, this] { return std::span(live_[name]); });
    }

    void serveColumn(const ArrayLayout& layout, const ArrayLayout::Column& column,
                     const std::function<std::span<int>()>& all) {
        const auto entries = [&layout, all, this](Fields& fields) {
            const auto first = static_cast<std::size_t>(
                (layout.select ? working("index") : fields[Hole::Index].toInt()) - layout.firstIndex);
            return first <= layout.size - layout.block ? all().subspan(first, layout.block) : std::span<int>();
        };
        server_.serve(column.read, [&column, entries](Fields& fields) {
            const std::span own = entries(fields);
            return own.empty() ? std::nullopt
                               : std::optional(column.read->numbers.format(Numbers(own.begin(), own.end())));
        });
        server_.serve(column.write, [&column, entries, this](Fields& fields) -> std::optional<QString> {
            const Numbers numbers = column.write->numbers.parse(fields[Hole::Value]).value_or(Numbers());
            if (const auto upload = working_.find("upload"); upload != working_.end() && !numbers.empty())
                upload->second.insert(upload->second.end(), numbers.begin(), numbers.end());
            else if (const std::span own = entries(fields); own.size() == numbers.size())
                std::ranges::transform(numbers, own.begin(), [](Raw number) { return static_cast<int>(number); });
            else
                return std::nullopt;
            return QString();
        });
    }

    void serveTable() {
        const auto& table = description_->table;
        if (!table)
            return;
        server_.serveAction(table->layout.select,
                            [this](Fields& fields) { working("index") = fields[Hole::Index].toInt(); });
        server_.serve(table->layout.selected, [this](Fields&) { return QString::number(working("index")); });
        server_.serveAction(table->begin, [this](Fields&) { working_["upload"].clear(); });
        server_.serve(table->end, [this](Fields&) -> std::optional<QString> {
            const auto upload = working_.extract("upload");
            if (!upload || upload.mapped().size() != live_.at("table").size())
                return std::nullopt;
            live_["table"] = upload.mapped();
            return QString();
        });
        server_.serveAction(table->save, [this](Fields& fields) { saveTable(fields[Hole::Set].toInt()); });
        server_.serveAction(table->load, [this](Fields& fields) { loadTable(fields[Hole::Set].toInt()); });
        serveColumn(table->layout, table->layout.columns.front(), "table");
    }

    void serveCommand(const QString& name, const std::function<void()>& act) {
        if (const RegisterFeature* command = description_->featureNamed(name))
            server_.serveAction(description_->details.at(command).own, [act](Fields&) { act(); });
    }

    bool isFlatOn() const {
        const Assignments switches =
            description_->resolveNamed(description_->flatScheme->switchesOf(FlatStep::White)).value_or(Assignments());
        return std::ranges::all_of(switches,
                                   [this](const Assignment& on) { return settings()[*on.feature].value == on.value; });
    }

    void serveFlat() {
        const std::optional<FlatScheme>& scheme = description_->flatScheme;
        if (!scheme)
            return;
        sim::DescribedFlat& own = flatField_.emplace(*this, *scheme);
        for (const FlatStep step : {FlatStep::Dark, FlatStep::White}) {
            for (const FlatScheme::Run& run : scheme->runsOf(step)) {
                serveCommand(run.command, [&, step, this] {
                    own.calibrate(step);
                    if (const RegisterFeature* status = description_->featureNamed(run.status))
                        for (const TextCommand& command : description_->commands)
                            if (std::ranges::count(description_->featuresAt(command.first), status) > 0)
                                live_[command.name].front() = static_cast<int>(*parseValue(*status, run.done.front()));
                });
            }
        }
        serveCommand(scheme->save, [&own] { own.save(own.bank()); });
        serveCommand(scheme->reload, [&own] { own.load(own.bank()); });
        const std::optional<TextFlatTable>& table = description_->flatTable;
        for (std::size_t half = 0; table && half < 2; ++half)
            serveColumn(table->layout, table->layout.columns.at(half), [&own, half, size = table->layout.size] {
                return std::span(own.words()).subspan(half * size, size);
            });
        if (!table || !table->banks)
            return;
        serveSteps(*table->banks, table->banks->save, [&own](int bank) { own.save(bank); });
        serveSteps(*table->banks, table->banks->load, [&own](int bank) { own.load(bank); });
        server_.serve(table->banks->current, [&own](Fields&) { return QString::number(own.bank()); });
    }

    void serveDefects() {
        const auto& table = description_->defectTable;
        if (!table)
            return;
        if (!table->count) {
            serveColumn(table->layout, table->layout.columns[0], "defect x");
            serveColumn(table->layout, table->layout.columns[1], "defect y");
            return;
        }
        // A pixel is one number, with its y in the high half.
        const auto pixelIn = [](Fields& fields) {
            return (fields[Hole::X].toInt() & 0xFFFF) | (fields[Hole::Y].toInt() & 0x7FFF) << 16;
        };
        server_.serve(table->count, [this](Fields&) { return QString::number(live_["defect list"].size()); });
        server_.serve(table->layout.columns.front().read, [&, this](Fields& fields) -> std::optional<QString> {
            const std::vector<int>& list = live_["defect list"];
            const auto slot = static_cast<std::size_t>(fields[Hole::Index].toInt() - table->layout.firstIndex);
            if (slot >= list.size())
                return std::nullopt;
            return link_.anyRead.numbers.format(Numbers{list[slot] & 0xFFFF, list[slot] >> 16});
        });
        server_.serveAction(table->add,
                            [pixelIn, this](Fields& fields) { live_["defect list"].push_back(pixelIn(fields)); });
        server_.serveAction(table->remove,
                            [pixelIn, this](Fields& fields) { std::erase(live_["defect list"], pixelIn(fields)); });
    }

    std::vector<QPoint> listedPixels() const {
        const QPoint origin = description_->defectsFromOne ? QPoint(1, 1) : QPoint();
        std::vector<QPoint> pixels;
        if (const auto list = live_.find("defect list"); list != live_.end())
            for (const int pixel : list->second)
                pixels.push_back(QPoint(pixel & 0xFFFF, pixel >> 16) - origin);
        for (std::size_t slot = 0; live_.contains("defect x") && slot < live_.at("defect x").size(); ++slot)
            pixels.push_back(QPoint(live_.at("defect x")[slot], live_.at("defect y")[slot]) - origin);
        return pixels;
    }

    bool isWhole(QString& heard) const override {
        return link_.framing ? server_.isWholeFrame(heard) : TextDevice::isWhole(heard);
    }
    QString answer(const QString& line) override { return server_.answer(line); }
    QString misheard() override { return server_.refuse(); }
    qsizetype startOfValues(const QString& line) const override {
        return server_.isWrittenLine(line) ? line.size() - 1 : -1;
    }

    TextDescriptionPtr description_;
    const TextLink& link_;
    mutable SettingsCache cache_;
    RequestServer server_{*description_};
    double usualExposure_ = 1;
    int namedSet_ = 0;
    QString lastStep_;
    std::optional<sim::DescribedFlat> flatField_;
};

} // namespace

Result<std::shared_ptr<sim::Simulator>> simulatorFor(const DescriptionPtr& description, const sim::Options& options) {
    if (!description->simulator.isEmpty())
        return sim::Simulator::create(description->simulator, options);
    if (const auto text = std::dynamic_pointer_cast<const TextDescription>(description))
        return std::make_shared<sim::Simulator>(std::make_unique<StandIn>(text, options));
    return badInput(Text::tr("The description of the %1 names no simulator. Give a real port.").arg(description->name));
}

} // namespace camtune
