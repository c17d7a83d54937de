#include "core/sim/zip_archive.h"

#include <zlib.h>

namespace camtune::sim {

QByteArray zipped(const QByteArray& name, const QByteArray& content) {
    const auto little = [](std::int64_t number, int bytes) {
        return QByteArray(reinterpret_cast<const char*>(&number), bytes);
    };
    // qCompress puts a length and a zlib header before the deflated data, and a checksum after it.
    const QByteArray data = qCompress(content).mid(6).chopped(4);
    const auto checksum = static_cast<std::int64_t>(
        crc32(0, reinterpret_cast<const Bytef*>(content.data()), static_cast<uInt>(content.size())));
    const QByteArray facts = little(20, 2) + little(0, 2) + little(8, 2) + little(0, 4) + little(checksum, 4) +
                             little(data.size(), 4) + little(content.size(), 4) + little(name.size(), 2) + little(0, 2);
    const QByteArray entry = "PK\3\4" + facts + name + data;
    const QByteArray directory = "PK\1\2" + little(20, 2) + facts + QByteArray(14, '\0') + name;
    return entry + directory + "PK\5\6" + little(0, 4) + little(1, 2) + little(1, 2) + little(directory.size(), 4) +
           little(entry.size(), 4) + little(0, 2);
}

} // namespace camtune::sim
