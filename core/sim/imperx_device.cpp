#include "core/sim/imperx_device.h"

#include "core/base/text.h"

#include <QtEndian>
#include <cmath>

namespace camtune::sim {

ImperxDevice::ImperxDevice(const Options& startOptions) : TextDevice(startOptions, 0, Baud{115200}) {
    declare({{"0000", 0, 0, 480},
             {"0040", 2, 0, 2},
             {"0044", 16'000, 14, 16'000'000},
             {"0010", 0, 0, 2},
             {"0030", 0, 0, 1},
             {"0034", 0, 0, 1},
             {"0100", 0, 0, 2},
             {"0014", 0, 0, 1936},
             {"0018", 1944, 8, 1944},
             {"001C", 0, 0, 1464},
             {"0020", 1472, 8, 1472}});
}

bool ImperxDevice::isWhole(QString& heard) const {
    return heard.size() == (heard.front() == 'W' ? 7 : heard.front() == 'R' ? 3 : 1);
}

QString ImperxDevice::answer(const QString& line) {
    if (const bool wasSkipping = std::exchange(isSkipping_, line.size() == 1); isSkipping_)
        return wasSkipping ? "" : "\x15\x01";
    const QByteArray frame = line.toLatin1();
    const QString address = hex(qFromBigEndian<quint16>(frame.data() + 1), 4);
    if (frame.front() == 'R') {
        QByteArray reply(5, 6);
        qToBigEndian<qint32>(has(address) ? value(address) : 0, reply.data() + 1);
        return QString::fromLatin1(QByteArrayView(reply));
    }
    const auto code = qFromBigEndian<qint32>(frame.data() + 3);
    conduct.reservedWrites += has(address) ? 0 : 1;
    if (has(address) && !takes(address, code))
        return code < value(address) ? "\x15\x04" : "\x15\x05";
    if (has(address))
        live_[address] = {code};
    return "\x06";
}

Readout ImperxDevice::readout() const {
    Readout readout;
    readout.region = {{}, sensorSize()};
    if (value("0010") != 0)
        readout.region &= QRect(value("0014"), value("001C"), value("0018"), value("0020"));
    readout.reverseX = value("0030") == 1;
    readout.reverseY = value("0034") == 1;
    readout.depth = 8 + 2 * value("0100");
    readout.exposure[0] = value("0040") == 2 ? value("0044") : 16'000;
    readout.period = std::max<Duration>(33ms, fromSeconds(readout.exposure[0] / 1e6));
    readout.gain[0] = std::pow(10, value("0000") / 200.0);
    readout.black[0] = 32;
    return readout;
}

} // namespace camtune::sim
