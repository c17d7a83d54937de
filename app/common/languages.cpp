#include "app/common/languages.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace camtune {
namespace {

QString languageOnCommandLine() {
    const QStringList arguments = QCoreApplication::arguments();
    for (qsizetype i = 1; i < arguments.size(); ++i)
        if (arguments[i].section('=', 0, 0) == "--language")
            return arguments[i].contains('=') ? arguments[i].section('=', 1) : arguments.value(i + 1);
    return {};
}

/// "zh-Hans-CN", "de_AT" and the like. Empty for a language that CamTune lacks.
QString codeFor(const QString& name) {
    const QLocale wanted(name);
    for (const Language& language : languages())
        if (const QLocale own(language.code); own.language() == wanted.language() && own.script() == wanted.script())
            return language.code;
    return {};
}

/// The system's languages come after `names`.
void useFirstOf(const QStringList& names) {
    QString code;
    for (const QString& name : names + QLocale::system().uiLanguages())
        if (code.isEmpty() && !name.isEmpty())
            code = codeFor(name);
    const QList<QTranslator*> former = QCoreApplication::instance()->findChildren<QTranslator*>();
    const bool english = code.isEmpty() || code == "en";
    if (english && former.empty())
        return;
    qDeleteAll(former);
    // Fonts pick their forms of Chinese characters by it.
    QLocale::setDefault(QLocale(english ? "en" : code));
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/camtune_")})
        if (auto* translator = new QTranslator(QCoreApplication::instance()); !english && translator->load(file + code))
            QCoreApplication::installTranslator(translator);
}

} // namespace

std::vector<Language> languages() {
    return {{"en", "English"}, {"de", "Deutsch"}, {"ja", "日本語"}, {"zh_CN", "简体中文"}};
}

void installLanguage() {
    useFirstOf({languageOnCommandLine(), chosenLanguage()});
}

void installChosenLanguage() {
    useFirstOf({chosenLanguage()});
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

} // namespace camtune
