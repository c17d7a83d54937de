#pragma once

#include "core/base/result.h"

#include <QHash>
#include <QSet>
#include <QStringList>
#include <memory>
#include <vector>

namespace camtune {

/// An element that has a name, such as an Integer, a Category or an EnumEntry.
struct XmlNode {
    QString kind;
    QString name;
    std::vector<std::pair<QString, QString>> properties; ///< Tag and text, in the file's order.
    std::vector<XmlNode> entries;                        ///< Of an enumeration.

    /// The first of its kind. Empty if there is none.
    QString text(const QString& tag) const;
    QStringList texts(const QString& tag) const;
    bool isRegister() const;
    bool isWholeNumber() const;
    bool isConverter() const { return kind.endsWith("Converter"); }
};

/// The structure of a GenICam description. Aravis works the values out; this says what refers to what, which Aravis
/// does not tell, and refuses what would mislead or crash it.
class GenicamXml {
public:
    /// `file` is as unpackXml() takes it.
    static Result<std::shared_ptr<const GenicamXml>> parse(const QByteArray& file);

    /// In UTF-8, and in a form that Aravis works out rightly.
    const QByteArray& text() const { return text_; }
    /// Of the root element, such as "VendorName".
    QString attribute(const QString& name) const { return attributes_.value(name); }
    const QHash<QString, XmlNode>& nodes() const { return nodes_; }
    /// Null if there is none.
    const XmlNode* find(const QString& name) const;

    /// The node, the one in which it keeps its value, and so on.
    std::vector<const XmlNode*> valueChain(const QString& name) const;
    /// The first text of a tag along that chain.
    QString inherited(const QString& name, const QString& tag) const;
    /// Every node that these are worked out from, or that invalidates one, and they themselves.
    QSet<QString> inputsOf(const QStringList& names) const;
    /// The same for what makes a feature unavailable or locked.
    QSet<QString> gatesOf(const QString& name) const;

private:
    Result<> requireNoCircle() const;

    QByteArray text_;
    QHash<QString, QString> attributes_;
    QHash<QString, XmlNode> nodes_;
};

using GenicamXmlPtr = std::shared_ptr<const GenicamXml>;

} // namespace camtune
