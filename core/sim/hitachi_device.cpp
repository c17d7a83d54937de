#include "core/sim/hitachi_device.h"

#include "core/base/text.h"

#include <cmath>

namespace camtune::sim {
namespace {

QString withHitachiSum(const QString& framed) {
    unsigned sum = 0;
    for (const QChar letter : framed)
        sum += letter.unicode();
    return framed + hex((sum & 0xFF) ^ 0xFF, 2);
}

} // namespace

HitachiDevice::HitachiDevice(const Options& startOptions) : TextDevice(startOptions, 3, Baud{9600}) {
    // Each item holds its three bytes of data, which start at the left.
    declare({{"04", 0, 0, 0x01'0000},
             {"08", 0, 0, 0xFF'0000},
             {"11", 0x0300'00, 0, 0x0600'00},
             {"0C", 0, 0, 0x01F7'00},
             {"1E", 0, 0, 0x01'0000},
             {"1F", 0x0001'00, 0x0001'00, 2058 << 8},
             {"20", 2058 << 8, 0x0001'00, 2058 << 8}});
}

bool HitachiDevice::isWhole(QString& heard) const {
    constexpr int frameLength = 18;
    if (heard.back() == QChar(5))
        heard = heard.right(1);
    else if (heard.front() != QChar(2))
        heard.clear();
    return heard == "\x05" || heard.size() == frameLength;
}

QString HitachiDevice::answer(const QString& line) {
    if (const bool wasListening = std::exchange(isListening_, line == "\x05"); isListening_ || !wasListening)
        return isListening_ ? "\x06" : "";
    // A damaged frame gets no answer.
    if (line != withHitachiSum(line.left(16)) || line[15] != QChar(3) || line.mid(3, 2) != "FF")
        return {};
    const QString item = line.mid(7, 2);
    if (line.mid(5, 2) == "81")
        return '\x06' + withHitachiSum('\x02' + hex(has(item) ? value(item) : 0, 6) + '\x03');
    const int data = QStringView(line).mid(9, 6).toInt(nullptr, 16);
    conduct.reservedWrites += has(item) ? 0 : 1;
    if (has(item) && takes(item, data) && (item != "08" || data <= 0x08'0000 || data == 0xFF'0000)) {
        live_[item] = {data};
        if (line.mid(1, 2) == "01")
            saveValue(item);
    }
    return "\x06";
}

Readout HitachiDevice::readout() const {
    Readout readout;
    readout.region = {{}, sensorSize()};
    if (value("1E") != 0)
        readout.region &= QRect(0, (value("1F") >> 8) - 1, sensorSize().width(), value("20") >> 8);
    readout.triggered = value("04") != 0;
    readout.period = 63ms;
    // Only the ends of the variable shutter are documented: 10 µs and 10 s.
    const int preset = value("08") >> 16;
    const double exposure = preset == 0xFF ? 10 * std::pow(1e6, (value("11") >> 8) / 1536.0) : 62'500.0 / (1 << preset);
    readout.exposure[0] = 0.8 * goodExposure * exposure / 62'500;
    readout.gain[0] = std::pow(10, 0.6 * (value("0C") >> 8) / 0x1F7);
    readout.black[0] = 32;
    return readout;
}

} // namespace camtune::sim
