#include "app/common/manual.h"

#include <CLI/CLI.hpp>
#include <QStringList>

namespace camtune {
namespace {

QString asRoff(const std::string& text) {
    return "\\&" + QString::fromStdString(text).replace('\\', "\\e").replace('-', "\\-");
}

std::vector<const CLI::Option*> visibleOptions(const CLI::App& command) {
    return command.get_options([](const CLI::Option* option) { return !option->get_group().empty(); });
}

/// Calls `visit` for a command and those below it, each with the words that lead to it.
void walk(const CLI::App& command, const std::string& words,
          const std::function<void(const CLI::App&, const std::string&)>& visit) {
    visit(command, words);
    for (const CLI::App* below : command.get_subcommands({}))
        walk(*below, words + ' ' + below->get_name(), visit);
}

} // namespace

QString manualPage(const CLI::App& app) {
    const bool hasCommands = !app.get_subcommands({}).empty();
    const QString name = asRoff(app.get_name());
    QStringList lines{".TH " + QString::fromStdString(app.get_name()).toUpper() +
                          " 1 \"\" \"CamTune " CAMTUNE_VERSION "\"",
                      ".SH NAME",
                      name + " \\- " + asRoff(app.get_description()),
                      ".SH SYNOPSIS",
                      ".B " + name,
                      hasCommands ? "[OPTIONS] COMMAND" : "[OPTIONS]",
                      ".SH OPTIONS"};
    walk(app, {}, [&](const CLI::App& command, const std::string& words) {
        if (hasCommands && &command == app.get_subcommands({}).front())
            lines << ".SH COMMANDS";
        if (&command != &app)
            lines << ".SS " + asRoff(words.substr(1)) << asRoff(command.get_description());
        for (const CLI::Option* option : visibleOptions(command))
            if (&command == &app || option != command.get_help_ptr())
                lines << ".TP"
                      << ".B " + asRoff(option->get_name(option->get_positional(), !option->get_positional()) +
                                        (option->nonpositional() && option->get_expected_min() > 0
                                             ? ' ' + option->get_type_name()
                                             : ""))
                      << asRoff(option->get_description());
    });
    if (!app.get_footer().empty())
        lines << ".SH EXIT STATUS" << asRoff(app.get_footer());
    lines << ".SH SEE ALSO"
          << "camtune(1), camtune\\-cli(1), camtune\\-sim(1), and the manual in share/doc/camtune.";
    return lines.join('\n');
}

QString bashCompletion(const CLI::App& app) {
    QStringList cases;
    QStringList paths;
    walk(app, {}, [&](const CLI::App& command, const std::string& words) {
        QStringList offered;
        for (const CLI::App* below : command.get_subcommands({}))
            offered << QString::fromStdString(below->get_name());
        for (const CLI::App* level = &command; level; level = level->get_parent())
            for (const CLI::Option* option : visibleOptions(*level))
                for (const std::string& name : option->get_lnames())
                    offered << "--" + QString::fromStdString(name);
        offered.removeDuplicates();
        paths << '\'' + QString::fromStdString(words) + '\'';
        cases << "    " + paths.back() + ") words='" + offered.join(' ') + "' ;;";
    });
    return QString(R"sh(_%2() {
  local path='' word words camera=() previous=${COMP_WORDS[COMP_CWORD-1]} i
  for ((i = 1; i < COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]}
    [[ $word == --camera ]] && camera=(--camera "${COMP_WORDS[i+1]}")
    case "$path $word" in %3) path="$path $word" ;; esac
  done
  case $path in
%4
  esac
  case $previous in
    --camera | --port | --source) words=$(camtune-cli "${previous#--}s" 2>/dev/null | cut -d' ' -f1) ;;
    --language) words='en de ja zh_CN' ;;
    --mode) words='hot dead' ;;
    *) [[ $path == ' get' || $path == ' set' ]] &&
      words+=" $(camtune-cli "${camera[@]}" features 2>/dev/null | cut -d' ' -f1)" ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}")
}
complete -o default -F _%2 %1)sh")
        .arg(QString::fromStdString(app.get_name()), QString::fromStdString(app.get_name()).replace('-', '_'),
             paths.join('|'), cases.join('\n'));
}

} // namespace camtune
