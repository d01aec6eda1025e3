#include "core/io/files/files.h"

#include "core/model/message.h"

#include <QFileInfo>
#include <QSaveFile>

namespace rw {

std::string readFile(const QString& path, std::size_t limit) {
    const auto failure = [&](const Message& cause) { return InputError(cause).at(path.toStdString()); };
    const auto tooLarge = [&] {
        return failure(Message::tr("the file is larger than the limit of %1 MB.").arg(limit >> 20));
    };
    if (QFileInfo(path).isDir()) {
        throw failure(Message::tr("this is a folder, not a file."));
    }
    QFile file(path);
    const auto unreadable = [&] {
        return failure(Message::tr("the file cannot be read: %1.").arg(file.errorString().toStdString()));
    };
    if (!file.open(QIODevice::ReadOnly)) {
        throw unreadable();
    }
    if (static_cast<std::size_t>(file.size()) > limit) {
        throw tooLarge();
    }
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(file.size()));
    constexpr qint64 chunkSize = 1 << 16;
    for (QByteArray chunk = file.read(chunkSize); !chunk.isEmpty(); chunk = file.read(chunkSize)) {
        bytes.append(chunk.constData(), static_cast<std::size_t>(chunk.size()));
        if (bytes.size() > limit) {
            throw tooLarge();
        }
    }
    if (file.error() != QFileDevice::NoError) {
        throw unreadable();
    }
    return bytes;
}

void writeFile(const QString& path, std::string_view bytes) {
    QSaveFile file(path);
    const auto size = static_cast<qint64>(bytes.size());
    // Qt 6.4's commit() does not notice that its own last flush failed.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), size) != size || !file.flush() ||
        !file.commit()) {
        throw InputError(Message::tr("the file cannot be saved: %1.").arg(file.errorString().toStdString()))
            .at(path.toStdString());
    }
}

} // namespace rw
