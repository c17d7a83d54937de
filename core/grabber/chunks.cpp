#include "core/grabber/chunks.h"

#include <QRegularExpression>
#include <QtEndian>
#include <algorithm>

namespace camtune {
namespace {

// Each chunk's port becomes a block of addresses that no camera has. Its registers count from the block's middle, since
// a negative address counts from the chunk's end.
constexpr std::uint64_t firstChunkBlock = std::uint64_t{1} << 62;
constexpr std::uint64_t chunkBlockSize = std::uint64_t{1} << 40;

bool isPlainWord(const QString& text) {
    static const QRegularExpression form(QRegularExpression::anchoredPattern(R"(\w+|-?[0-9.]+(e[-+]?[0-9]+)?)"));
    return form.match(text).hasMatch();
}

} // namespace

Chunks::Chunks(ByteView payload, std::endian order) {
    constexpr std::size_t trailerSize = 8;
    constexpr std::size_t mostChunks = 256;
    for (std::size_t count = 0; payload.size() >= trailerSize && count < mostChunks; ++count) {
        const auto word = [order, trailer = payload.last(trailerSize)](std::size_t offset) {
            return order == std::endian::big ? qFromBigEndian<quint32>(&trailer[offset])
                                             : qFromLittleEndian<quint32>(&trailer[offset]);
        };
        payload = payload.first(payload.size() - trailerSize);
        const std::size_t length = word(4);
        if (length > payload.size())
            return;
        byId.emplace(word(0), payload.last(length));
        if (length == payload.size())
            first = payload;
        payload = payload.first(payload.size() - length);
    }
}

Result<std::unique_ptr<ChunkReader>> ChunkReader::create(const GenicamXml& xml, NodeMap::Port camera) {
    std::unique_ptr<ChunkReader> reader(new ChunkReader(std::move(camera)));
    std::map<QString, std::size_t> blocks; // By the port's name.
    QStringList listed;
    for (const XmlNode& node : xml.nodes()) {
        listed << node.texts("pFeature");
        if (const QString id = node.text("ChunkID"); !id.isEmpty()) {
            blocks[node.name] = reader->ids_.size();
            reader->ids_.push_back(id.toUInt(nullptr, 16));
        }
    }
    for (const QString& name : listed) {
        const XmlNode* node = xml.find(name);
        if (!node || !isPlainWord(name) || node->kind == "Register" || node->kind.startsWith("String"))
            continue;
        for (const QString& input : xml.inputsOf({name}))
            if (const XmlNode* part = xml.find(input); part && blocks.contains(part->text("pPort")))
                reader->features_[name] = reader->ids_[blocks.at(part->text("pPort"))];
    }

    static const QRegularExpression portTags(R"(<pPort>\s*([^<\s]*)\s*</pPort>|<ChunkID>[^<]*</ChunkID>)");
    const QString text = QString::fromUtf8(xml.text());
    QString moved;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& tag : portTags.globalMatch(text)) {
        moved += QStringView(text).sliced(copied, tag.capturedStart() - copied);
        copied = tag.hasCaptured(1) ? tag.capturedStart() : tag.capturedEnd();
        if (const auto block = blocks.find(tag.captured(1)); block != blocks.end())
            moved += QString("<Address>%1</Address>")
                         .arg(firstChunkBlock + block->second * chunkBlockSize + chunkBlockSize / 2);
    }
    LET_OR_RETURN(own, GenicamXml::parse((moved + text.mid(copied)).toUtf8()));
    LET_OR_RETURN(map, NodeMap::create(own, {std::bind_front(&ChunkReader::read, reader.get()),
                                             [](std::uint64_t, ByteView) { return Result<>(badInput({})); }}));
    reader->map_ = std::move(map);
    return reader;
}

Result<> ChunkReader::read(std::uint64_t address, std::span<std::uint8_t> bytes) {
    if (address < firstChunkBlock) {
        const auto [known, isNew] = registers_.try_emplace({address, bytes.size()});
        if (isNew)
            known->second = camera_.read(address, bytes).map([&] { return Bytes(bytes.begin(), bytes.end()); });
        return known->second.map([&](const Bytes& held) { std::ranges::copy(held, bytes.begin()); });
    }
    const std::uint64_t block = (address - firstChunkBlock) / chunkBlockSize;
    const auto chunk = block < ids_.size() ? present_->byId.find(ids_[block]) : present_->byId.end();
    if (chunk == present_->byId.end())
        return badInput({});
    const ByteView data = chunk->second;
    const auto offset = static_cast<std::int64_t>(address % chunkBlockSize - chunkBlockSize / 2);
    const std::int64_t start = offset < 0 ? offset + std::ssize(data) : offset;
    if (start < 0 || start + std::ssize(bytes) > std::ssize(data))
        return badInput({});
    std::ranges::copy(data.subspan(start, bytes.size()), bytes.begin());
    return {};
}

std::map<QString, QString> ChunkReader::valuesIn(const Chunks& chunks) {
    present_ = &chunks;
    std::map<QString, QString> values;
    for (const auto& [name, id] : features_)
        if (const std::optional<QString> value = chunks.byId.contains(id) ? map_->get(name) : std::nullopt;
            value && isPlainWord(*value))
            values[name] = *value;
    present_ = nullptr;
    return values;
}

} // namespace camtune
