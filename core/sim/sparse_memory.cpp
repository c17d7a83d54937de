#include "core/sim/sparse_memory.h"

#include <QDataStream>
#include <QIODevice>

namespace camtune::sim {
namespace {

constexpr std::uint64_t memoryPage = 64;

} // namespace

std::uint8_t SparseMemory::at(std::uint64_t address) const {
    const auto page = pages_.constFind(address / memoryPage);
    return page == pages_.cend() ? 0
                                 : static_cast<std::uint8_t>(page->at(static_cast<qsizetype>(address % memoryPage)));
}

QByteArray SparseMemory::bankOf(const std::vector<NodePlace>& selectors) const {
    QByteArray bank;
    for (const NodePlace& selector : selectors)
        for (std::uint64_t i = 0; i < selector.length; ++i)
            bank += static_cast<char>(at(selector.address + i));
    return bank;
}

void SparseMemory::read(std::uint64_t address, std::span<std::uint8_t> bytes, const Banks& banks) const {
    for (std::uint8_t& byte : bytes) {
        const auto selectors = banks.find(address);
        byte =
            selectors == banks.end() ? at(address) : banked_.value({address, bankOf(selectors->second)}, at(address));
        ++address;
    }
}

void SparseMemory::write(std::uint64_t address, ByteView bytes, const Banks& banks) {
    for (const std::uint8_t byte : bytes) {
        if (const auto selectors = banks.find(address); selectors != banks.end()) {
            const QPair<quint64, QByteArray> key(address, bankOf(selectors->second));
            if (byte == at(address))
                banked_.remove(key);
            else
                banked_[key] = byte;
        } else if (byte != at(address)) {
            QByteArray& page = pages_[address / memoryPage];
            page = page.leftJustified(memoryPage, '\0');
            page[static_cast<qsizetype>(address % memoryPage)] = static_cast<char>(byte);
            if (byte == 0 && page.count('\0') == page.size())
                pages_.remove(address / memoryPage);
        }
        ++address;
    }
}

QString SparseMemory::toText() const {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(QDataStream::Qt_6_0);
    stream << pages_ << banked_;
    return QString::fromLatin1(bytes.toBase64());
}

SparseMemory SparseMemory::fromText(const QString& text) {
    SparseMemory memory;
    QDataStream stream(QByteArray::fromBase64(text.toLatin1()));
    stream.setVersion(QDataStream::Qt_6_0);
    stream >> memory.pages_ >> memory.banked_;
    for (QByteArray& page : memory.pages_)
        page = page.leftJustified(memoryPage, '\0', true);
    return memory;
}

} // namespace camtune::sim
