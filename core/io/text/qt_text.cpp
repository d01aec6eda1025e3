#include "core/io/text/qt_text.h"

#include "core/io/text/translator.h"

#include <QCoreApplication>
#include <QStringList>

namespace rw {

std::string translateSource(const std::string& source) {
    // The context is the name in RW_TRANSLATABLE(Message), under which lupdate files these texts.
    return QCoreApplication::translate("Message", source.c_str()).toStdString();
}

QString translated(const Message& message) {
    return qt(message.text(translateSource));
}

QString translated(const InputError& error, int most) {
    const std::vector<Message>& messages = error.messages();
    QStringList lines;
    for (int i = 0; i < std::ssize(messages) && i < most; ++i) {
        lines << translated(messages[i]);
    }
    if (std::ssize(messages) > most) {
        lines << translated(Message::tr("… and %1 more.").arg(std::ssize(messages) - most));
    }
    return lines.join(u'\n');
}

} // namespace rw
