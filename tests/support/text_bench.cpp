#include "tests/support/text_bench.h"

#include "core/base/maps.h"
#include "core/rig/catalog.h"

namespace camtune::test {
namespace {

class Scripted final : public sim::Device {
public:
    explicit Scripted(Script reply) : Device({}), reply_(std::move(reply)) {}

    Bytes powerOn() override { return {}; }
    Baud baud() const override { return Baud{9600}; }
    sim::Reply hear(std::uint8_t byte, TimePoint /*at*/) override {
        line_ += static_cast<char>(byte);
        const std::optional<QByteArray> reply = reply_(line_);
        if (reply || byte == '\n')
            line_.clear();
        return reply ? sim::Reply{{reply->begin(), reply->end()}, {}, {}} : sim::Reply();
    }
    void dropCommand() override { line_.clear(); }
    Memories memories() override { return {}; }
    QSize sensorSize() const override { return {}; }
    sim::Readout readout() const override { return {}; }

private:
    Script reply_;
    QByteArray line_;
};

} // namespace

QString say(Bench& bench, const QByteArray& text, int baud) {
    return QString::fromLatin1(QByteArrayView(bench.ask(text.toHex(), baud, 100ms)));
}

QStringList takeSent(Bench& bench, const QString& leftOut) {
    QStringList lines;
    for (const Bytes& request : std::exchange(bench.sent, {}))
        if (const QString line = QString::fromLatin1(QByteArrayView(request));
            leftOut.isEmpty() || !line.contains(leftOut))
            lines << line;
    return lines;
}

QString shownValue(Bench& bench, const QString& name) {
    const Feature* feature = must(bench.features->require(name));
    must(bench.camera().readFeatures({&feature, 1}));
    return formatValue(*feature, bench.camera().settings()[*feature]);
}

DescriptionPtr variantOf(const QString& model, const QByteArray& changes) {
    return must(readDescription(scratchFile("variant.toml", "format = 2\nid = 'variant'\nextends = '" + model.toUtf8() +
                                                                ".toml'\n" + changes)));
}

void script(Bench& bench, const Script& reply) {
    bench.disconnect();
    bench.simulator = std::make_shared<sim::Simulator>(std::make_unique<Scripted>(reply));
}

void script(Bench& bench, const std::map<QByteArray, QByteArray>& replies) {
    script(bench, Script([replies](const QByteArray& heard) { return lookUp(replies, heard); }));
}

} // namespace camtune::test
