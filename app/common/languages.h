#pragma once

#include "core/base/result.h"

#include <vector>

namespace camtune {

struct Language {
    QString code;
    QString name; ///< In itself.
};

std::vector<Language> languages();

/// Installs the translations for the first of these that names a language: --language, the user's choice in the
/// window, and the system. It must run before any text is made.
void installLanguage();

/// Changes to the user's choice, or else the system's language. Texts that have been made stay as they are.
void installChosenLanguage();

/// The user's choice. Empty for the system's.
QString chosenLanguage();
void chooseLanguage(const QString& code);

} // namespace camtune
