#include "core/sim/basler_device.h"

#include "core/base/text.h"

#include <QtEndian>
#include <cmath>
#include <numeric>

namespace camtune::sim {
namespace {

struct BaslerField {
    int address = 0; ///< Its status lies before it, and a float's limits after it.
    int perUnit = 0; ///< The codes to one unit of a float. 0 for two bytes.
    int factory = 0;
    int least = 0;
    int most = 0;
    int step = 1;
};

constexpr std::array baslerFields{BaslerField{0x1501, 10, 1000, 20, 100'000}, BaslerField{0x0E01, 100, 0, -350, 1200},
                                  BaslerField{0x1001, 0, 1, 1, 3841, 32}, BaslerField{0x100B, 0, 4096, 256, 4096, 32}};

char xorOf(QByteArrayView bytes) {
    return std::accumulate(bytes.begin(), bytes.end(), char{0}, std::bit_xor<char>());
}

template <class T>
QByteArray lowFirst(T value) {
    QByteArray bytes(sizeof value, 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

int addressBytesOf(int type) {
    return 2 + 2 * (type & 3);
}

} // namespace

BaslerDevice::BaslerDevice(const Options& startOptions) : TextDevice(startOptions, 3, Baud{9600}) {
    for (const BaslerField& field : baslerFields)
        declare({{hex(field.address, 4), field.factory, field.least, field.most}});
}

bool BaslerDevice::isWhole(QString& heard) const {
    if (heard.front() != QChar(1))
        heard.clear();
    if (heard.size() < 3)
        return false;
    const int type = heard[1].unicode();
    return heard.size() == 3 + addressBytesOf(type) + (type >> 3 == 0 ? heard[2].unicode() : 0) + (type >> 2 & 1) + 1;
}

qsizetype BaslerDevice::startOfValues(const QString& line) const {
    return line[1].unicode() >> 3 == 0 ? 3 + addressBytesOf(line[1].unicode()) : -1;
}

QString BaslerDevice::answer(const QString& line) {
    const QByteArray frame = line.toLatin1();
    const int type = line[1].unicode();
    const int length = line[2].unicode();
    const bool isChecked = (type & 4) != 0;
    if (frame.back() != 3 || type >> 3 > 1 || (isChecked && xorOf(frame.mid(1).chopped(1)) != 0))
        return misheard();
    const int address = (type & 3) == 0 ? qFromLittleEndian<quint16>(frame.data() + 3) : -1;
    if (type >> 3 == 0)
        write(address, frame.mid(startOfValues(line), length));
    const std::optional<QByteArray> data = type >> 3 == 0 ? std::nullopt : read(address);
    if (!data)
        return "\x06";
    const QByteArray body =
        QByteArray(1, isChecked ? '\x14' : '\x10') + frame[2] + data->leftJustified(length, 0, true);
    return QString::fromLatin1("\x06\x01" + body + (isChecked ? QByteArray(1, xorOf(body)) : QByteArray()) + '\x03');
}

std::optional<QByteArray> BaslerDevice::read(int address) const {
    for (const BaslerField& field : baslerFields) {
        const int held = value(hex(field.address, 4));
        const int offset = address - field.address;
        if (offset == -1)
            return QByteArray(1, isOutOfRange_.contains(address) && isOutOfRange_.at(address) ? '\x80' : '\x01');
        if (offset == 0 && field.perUnit == 0)
            return lowFirst(static_cast<quint16>(held));
        if (field.perUnit > 0 && (offset == 0 || offset == 4 || offset == 8))
            return lowFirst(static_cast<float>(offset == 0   ? held
                                               : offset == 4 ? field.least
                                                             : field.most) /
                            static_cast<float>(field.perUnit));
    }
    switch (address) {
    case 0x0201: return "spL4096-70km";
    case 0x0401: return serialNumber().toLatin1();
    case 0x2803: return "UserSet0" + QByteArray::number(chosenSet_);
    default: return std::nullopt;
    }
}

void BaslerDevice::write(int address, const QByteArray& data) {
    if (const auto* field = std::ranges::find(baslerFields, address, &BaslerField::address);
        field != baslerFields.end() && data.size() == (field->perUnit > 0 ? 4 : 2)) {
        const double code =
            field->perUnit > 0 ? std::round(static_cast<double>(qFromLittleEndian<float>(data.data())) * field->perUnit)
                               : qFromLittleEndian<quint16>(data.data());
        const int other = value(address == 0x1001 ? "100B" : "1001");
        const bool fits = code >= field->least && code <= field->most &&
                          static_cast<int>(code - field->least) % field->step == 0 &&
                          (field->perUnit > 0 || code + other <= 4097);
        isOutOfRange_[address - 1] = !fits;
        if (fits)
            live_[hex(address, 4)] = {static_cast<int>(code)};
    } else if (address == 0x2803 && data.size() == 20 && data.startsWith("UserSet0") && data[8] >= '1' &&
               data[8] <= '4') {
        chosenSet_ = data[8] - '0';
    } else if (address == 0x2801 && (data == "\x06" || data == "\x05")) {
        data == "\x06" ? saveSet(chosenSet_) : loadSet(chosenSet_);
    } else if (address == 0x0D01 && (data == "\x0F" || data == "\x14")) {
        changeBaud(Baud{data == "\x0F" ? 9600 : 115200});
    } else {
        ++conduct.reservedWrites;
    }
}

Readout BaslerDevice::readout() const {
    Readout readout;
    readout.lineScan = true;
    readout.region = {value("1001") - 1, 0, value("100B"), 16};
    readout.period = 40ms;
    readout.exposure[0] = 0.8 * goodExposure * value("1501") / 1000;
    readout.gain[0] = std::pow(10, value("0E01") / 2000.0);
    readout.black[0] = 32;
    return readout;
}

} // namespace camtune::sim
