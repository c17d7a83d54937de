#include "core/storage/vimba_file.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace camtune {

bool isVimbaFile(const QString& text) {
    return text.trimmed().startsWith('<') && text.contains("<CameraSettings", Qt::CaseInsensitive);
}

Result<> readVimbaFile(const QString& text, const QString& path, ForeignSettings& settings) {
    // Vimba writes two root elements, which XML does not allow.
    static const QRegularExpression declaration(R"(<\?xml[^>]*>)", QRegularExpression::CaseInsensitiveOption);
    QXmlStreamReader reader("<File>" + QString(text).remove(declaration) + "</File>");
    QString selector;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = reader.attributes();
        const auto attribute = [&](const char* name) { return attributes.value(name).toString().trimmed(); };
        if (reader.name() == u"Selector") {
            selector = attribute("Name");
        } else if (reader.name() == u"SelectorCombination") {
            settings.take(selector, attribute("Entry"));
            settings.take(attribute("Feature"), reader.readElementText().trimmed());
        } else if (reader.name() == u"Feature" && attribute("Access").contains('W')) {
            settings.take(attribute("Name"), reader.readElementText().trimmed());
        }
    }
    if (reader.hasError())
        return badInput(QString("%1:%2: ").arg(path).arg(reader.lineNumber()) +
                        Text::tr("This Vimba settings file is cut off or damaged: %1").arg(reader.errorString()));
    if (settings.isEmpty())
        return badInput(
            Text::tr("%1 looks like a Vimba settings file, but has no settings in a form that CamTune reads.")
                .arg(path));
    return {};
}

} // namespace camtune
