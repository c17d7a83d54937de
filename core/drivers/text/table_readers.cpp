#include "core/drivers/text/table_readers.h"

#include "core/base/text.h"
#include "core/drivers/text/set_readers.h"

namespace camtune {
namespace {

int firstIndexOf(const Node& node) {
    return node.find("first_index") ? static_cast<int>(node.at("first_index").integer(0, 1'000'000)) : 0;
}

} // namespace

void readGammaTable(TextDescription& description, DialogueReader& dialogues, const Node& node) {
    TextTable& table = description.table.emplace();
    ArrayLayout& layout = table.layout;
    layout.size = node.at("size").integer(2, 65'536);
    const auto size = static_cast<double>(layout.size);
    description.tableShape = TableShape{layout.size, static_cast<int>(node.at("top").integer(1, 65'535)), 0,
                                        node.flag("ends_at_white") ? 1 : (size - 1) / size};
    layout.firstIndex = firstIndexOf(node);
    if (const Node* block = node.find("block")) {
        layout.block = block->integer(1, 512);
        if (layout.size % layout.block != 0)
            block->reject(Text::tr("%1 must be a multiple of %2.").arg("size", "block"));
    }
    requireBoth(node, "begin", "end");
    requireBoth(node, "select", "selected");
    requireBoth(node, "save", "load");
    table.begin = dialogues.findWrite(node, "begin");
    table.end = dialogues.findWrite(node, "end");
    table.save = dialogues.findWrite(node, "save", {Hole::Set});
    table.load = dialogues.findWrite(node, "load", {Hole::Set});
    table.warning = node.textOr("warning");
    layout.select = dialogues.findWrite(node, "select", {Hole::Index});
    layout.selected = dialogues.findRead(node, "selected");

    const std::set<Hole> index = layout.select ? std::set<Hole>() : std::set{Hole::Index};
    std::set<Hole> written = table.begin ? std::set<Hole>() : index;
    written.insert(Hole::Value);
    ArrayLayout::Column& column = layout.columns.emplace_back();
    column.write = dialogues.write(node, "write", written);
    column.read = node.find("read") ? dialogues.findRead(node, "read", index) : std::nullopt;
    description.tableReadable = column.read.has_value();
    if (const Node* digits = node.find("hex_digits")) {
        column.write->numbers = NumberForm::hexadecimal(static_cast<int>(digits->integer(1, 7)));
        if (!column.write->numbers.canHold(description.tableShape->top))
            digits->reject(Text::tr("So few digits cannot hold the table's top value."));
    }
    if (column.read)
        column.read->numbers = column.write->numbers;
}

void readDefectTable(TextDescription& description, DialogueReader& dialogues, const Node& node) {
    TextDefectTable& table = description.defectTable.emplace();
    description.defectSlots = static_cast<int>(node.at("slots").integer(1, 65'536));
    description.defectsFromOne = node.find("origin") && node.at("origin").integer(0, 1) == 1;
    table.layout.size = description.defectSlots;
    table.layout.firstIndex = firstIndexOf(node);
    table.count = dialogues.findRead(node, "count");
    if (table.count) {
        table.layout.columns.push_back({dialogues.read(node, "read", {Hole::Index}), {}});
        requireBoth(node, "add", "remove");
        table.add = dialogues.findWrite(node, "add", {Hole::X, Hole::Y});
        table.remove = dialogues.findWrite(node, "remove", {Hole::X, Hole::Y});
        description.defectsWritable = table.add.has_value();
        return;
    }
    const Node& free = node.at("free");
    if (free.items().size() != 2)
        free.reject(Text::tr("Give the x and the y of a free slot, as in [0, 0]."));
    table.free = {static_cast<int>(free.items()[0].integer(-1, 65'535)),
                  static_cast<int>(free.items()[1].integer(-1, 65'535))};
    for (const char* key : {"x", "y"}) {
        const Node& column = node.at(key);
        table.layout.columns.push_back(
            {dialogues.read(column, "read", {Hole::Index}),
             column.find("write") ? dialogues.findWrite(column, "write", {Hole::Index, Hole::Value}) : std::nullopt});
        description.defectsWritable &= column.find("write") != nullptr;
    }
}

void readFlatTable(TextDescription& description, DialogueReader& dialogues, const Node& flatField) {
    const Node& node = flatField.at("table");
    FlatScheme& scheme = *description.flatScheme;
    FlatTableShape& shape = *scheme.table;
    ArrayLayout& layout = description.flatTable.emplace().layout;
    layout.size = shape.entries();
    layout.firstIndex = firstIndexOf(node);
    if (const Node* block = node.find("block")) {
        layout.block = block->integer(1, 512);
        if (layout.size % layout.block != 0)
            block->reject(Text::tr("%1 must be a multiple of %2.").arg("width", "block"));
    }
    const Node* digits = node.find("hex_digits");
    shape.wordBits = digits ? 4 * static_cast<int>(digits->integer(2, 7)) : 0;
    for (const FlatTableShape::Codes& codes : {shape.offsets, shape.gains})
        if (digits &&
            std::max(-2 * codes.least - 1, codes.least < 0 ? 2 * codes.most : codes.most) >> shape.wordBits != 0)
            digits->reject(Text::tr("So few digits cannot hold the table's top value."));
    shape.isFormOpen = node.flag("form_is_open");
    // Only what the camera has written itself can show the form.
    for (const std::vector<FlatScheme::Run>& runs : scheme.runs)
        if (shape.isFormOpen &&
            (shape.wordBits != 16 || std::ranges::count(runs, QString(), &FlatScheme::Run::command) > 0))
            node.at("form_is_open").reject(Text::tr("This needs hex_digits = 4, and a camera that calibrates itself."));
    for (const char* key : {"offsets", "gains"}) {
        ArrayLayout::Column column{dialogues.read(node.at(key), "read", {Hole::Index}),
                                   dialogues.write(node.at(key), "write", {Hole::Index, Hole::Value})};
        if (digits)
            column.read->numbers = column.write->numbers = NumberForm::hexadecimal(shape.wordBits / 4);
        layout.columns.push_back(column);
    }
    if (const Node* banks = flatField.find("banks"))
        scheme.banks = description.flatTable->banks.emplace(readFlatBanks(dialogues, *banks)).numbers;
}

} // namespace camtune
