#pragma once

#include <QStringList>
#include <algorithm>
#include <vector>

namespace camtune::sim {

inline QString tag(const QString& name, const QString& text) {
    return QString("<%1>%2</%1>").arg(name, text);
}

inline QString between(const QString& least, const QString& most) {
    const auto limit = [](const QString& name, const QString& value) {
        return tag(value.front().isLetter() ? 'p' + name : name, value);
    };
    return limit("Min", least) + limit("Max", most);
}

/// Gives each feature a register of its own, and lists it in the category that was named last. The addresses follow the
/// order of the calls, and a state that a release has saved depends on them.
class XmlBuilder {
public:
    /// "BigEndian" or "LittleEndian".
    explicit XmlBuilder(QString byteOrder) : byteOrder_(std::move(byteOrder)) {}

    void category(const QString& name) {
        present_ = std::ranges::find(categories_, name, &std::pair<QString, QString>::first) - categories_.begin();
        if (present_ == categories_.size())
            categories_.emplace_back(name, QString());
    }

    /// `more` is further elements. With an `index` there is a register for each of its values.
    void integer(const QString& name, const QString& help, const QString& more, const QString& index = {},
                 const QString& mode = "RW") {
        feature("Integer", name, help, more + tag("pValue", word(name, mode, index)));
    }
    /// The register holds the value times `scale`.
    void quantity(const QString& name, const QString& help, int scale, const QString& more, const QString& index = {}) {
        converter("Converter", name + "Scaled", QString("FROM * %1").arg(scale), QString("TO / %1.0").arg(scale),
                  word(name, "RW", index));
        feature("Float", name, help, more + tag("Inc", QString::number(1.0 / scale)) + tag("pValue", name + "Scaled"));
    }
    void boolean(const QString& name, const QString& help, const QString& more = {}, const QString& index = {}) {
        feature("Boolean", name, help, more + tag("pValue", word(name, "RW", index)));
    }
    /// An entry is a name, or "NAME=CODE".
    void choice(const QString& name, const QString& help, const QStringList& entries, QString more = {},
                const QString& holder = {}) {
        for (qsizetype i = 0; i < entries.size(); ++i)
            more += QString("<EnumEntry Name='%1'>%2</EnumEntry>")
                        .arg(entries[i].section('=', 0, 0),
                             tag("Value", entries[i].contains('=') ? entries[i].section('=', 1) : QString::number(i)));
        feature("Enumeration", name, help, more + tag("pValue", holder.isEmpty() ? word(name, "RW", {}) : holder));
    }
    void command(const QString& name, const QString& help, const QString& more = {}, const QString& mode = "WO") {
        feature("Command", name, help, more + tag("pValue", word(name, mode, {})) + tag("CommandValue", "1"));
    }
    void text(const QString& name, const QString& help, int address, int length, const QString& mode) {
        feature("StringReg", name, help, location(address, length, mode));
    }
    /// `variables` are nodes, which the formula calls A, B and so on.
    QString formula(const QString& name, const QStringList& variables, const QString& text,
                    const QString& kind = "IntSwissKnife") {
        QString body;
        for (char letter = 'A'; const QString& variable : variables)
            body += QString("<pVariable Name='%1'>%2</pVariable>").arg(QChar(letter++), variable);
        node(kind, name, body + tag("Formula", text.toHtmlEscaped()));
        return name;
    }
    void feature(const QString& kind, const QString& name, const QString& help, const QString& body) {
        categories_[present_].second += tag("pFeature", name);
        node(kind, name, tag("ToolTip", help) + body);
    }
    void node(const QString& kind, const QString& name, const QString& body) {
        nodes_ += QString("<%1 Name='%2'>%3</%1>\n").arg(kind, name, body);
    }
    static QString location(int address, int length, const QString& mode, const QString& port = "Device") {
        return tag("Address", QString::number(address)) + tag("Length", QString::number(length)) +
               tag("AccessMode", mode) + tag("pPort", port);
    }
    int lastAddress() const { return address_; }

    QByteArray finish() {
        QString root;
        for (const auto& [name, features] : categories_) {
            root += tag("pFeature", name);
            node("Category", name, features);
        }
        node("Category", "Root", root);
        return ("<?xml version='1.0' encoding='utf-8'?>\n<RegisterDescription "
                "xmlns='http://www.genicam.org/GenApi/Version_1_1' VendorName='CamTune' ModelName='GenICam' "
                "ToolTip='The simulated GenICam camera' "
                "SchemaMajorVersion='1' SchemaMinorVersion='1' SchemaSubMinorVersion='0' MajorVersion='1' "
                "MinorVersion='0' SubMinorVersion='0' "
                "ProductGuid='6f1d2c1e-52b4-4c0a-9a57-0c7a3e1b9d01' "
                "VersionGuid='6f1d2c1e-52b4-4c0a-9a57-0c7a3e1b9d02'>\n" +
                nodes_ + "<Port Name='Device'/>\n</RegisterDescription>\n")
            .toUtf8();
    }

    /// `more` is further elements.
    QString converter(const QString& kind, const QString& name, const QString& to, const QString& from,
                      const QString& holder, const QString& more = {}) {
        node(kind, name,
             more + tag("FormulaTo", to.toHtmlEscaped()) + tag("FormulaFrom", from.toHtmlEscaped()) +
                 tag("pValue", holder) + tag("Slope", "Increasing"));
        return name;
    }
    QString word(const QString& name, const QString& mode, const QString& index, const QString& sign = "Unsigned") {
        constexpr int room = 0x4000;
        address_ += room;
        node("IntReg", name + "Code",
             (index.isEmpty() ? QString() : "<pIndex Offset='4'>" + index + "Code</pIndex>") +
                 location(address_, 4, mode) + tag("Sign", sign) + tag("Endianess", byteOrder_));
        return name + "Code";
    }

private:
    QString byteOrder_;
    std::vector<std::pair<QString, QString>> categories_;
    std::size_t present_ = 0;
    QString nodes_;
    int address_ = 0x10000;
};

} // namespace camtune::sim
