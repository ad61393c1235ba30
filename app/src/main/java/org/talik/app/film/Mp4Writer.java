package org.talik.app.film;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.Brand;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.talik.render.colour.Argb;

/** H.264 in MP4, with frames that last as long as they are wanted, so that a still is cheap. */
final class Mp4Writer {
  static final int RATE = 24;
  private static final int QUANTISER = 22;

  /** The number of ITU-R BT.709 in each of H.264's tables of colour. */
  private static final int BT709 = 1;

  private final int width;
  private final int height;
  private final MP4Muxer muxer;
  private final MuxerTrack track;
  private final H264Encoder encoder = new LabelledEncoder();
  private final ByteBuffer buffer;
  private long ticks;
  private long frames;

  /** The sides must be even. */
  Mp4Writer(FileChannel file, int width, int height) throws IOException {
    this.width = width;
    this.height = height;
    muxer = MP4Muxer.createMP4Muxer(new FileChannelWrapper(file), Brand.MP4);
    track =
        muxer.addVideoTrack(
            Codec.H264,
            VideoCodecMeta.createSimpleVideoCodecMeta(new Size(width, height), ColorSpace.YUV420));
    buffer = ByteBuffer.allocate(4 * width * height + 4096);
  }

  /** Adds RGB pixels, row after row, to be shown for some ticks of the rate. */
  void add(int[] pixels, int duration) throws IOException {
    buffer.clear();
    VideoEncoder.EncodedFrame frame = encoder.encodeFrame(yuv(pixels), buffer);
    track.addFrame(
        Packet.createPacket(
            frame.getData(),
            ticks,
            RATE,
            duration,
            frames++,
            frame.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
            null));
    ticks += duration;
  }

  void finish() throws IOException {
    muxer.finish();
  }

  /** BT.709 in the studio range, which JCodec holds less 128. */
  private Picture yuv(int[] pixels) {
    Picture picture = Picture.create(width, height, ColorSpace.YUV420J);
    byte[][] planes = picture.getData();
    for (int y = 0; y < height; y += 2) {
      for (int x = 0; x < width; x += 2) {
        double blue = 0;
        double red = 0;
        for (int corner = 0; corner < 4; corner++) {
          int at = (y + corner / 2) * width + x + corner % 2;
          int pixel = pixels[at];
          double luma =
              0.2126 * Argb.red(pixel) + 0.7152 * Argb.green(pixel) + 0.0722 * Argb.blue(pixel);
          planes[0][at] = (byte) Math.round(luma * 219 / 255 - 112);
          blue += (Argb.blue(pixel) - luma) / 1.8556;
          red += (Argb.red(pixel) - luma) / 1.5748;
        }
        planes[1][y / 2 * (width / 2) + x / 2] = (byte) Math.round(blue / 4 * 224 / 255);
        planes[2][y / 2 * (width / 2) + x / 2] = (byte) Math.round(red / 4 * 224 / 255);
      }
    }
    return picture;
  }

  /** It names its colours, or each player would guess differently. */
  private static final class LabelledEncoder extends H264Encoder {
    LabelledEncoder() {
      super(new EvenQuality());
      setKeyInterval(RATE);
    }

    @Override
    public SeqParameterSet initSPS(Size size) {
      SeqParameterSet set = super.initSPS(size);
      set.vuiParams = new VUIParameters();
      set.vuiParams.videoSignalTypePresentFlag = true;
      set.vuiParams.videoFormat = 5;
      set.vuiParams.colourDescriptionPresentFlag = true;
      set.vuiParams.colourPrimaries = BT709;
      set.vuiParams.transferCharacteristics = BT709;
      set.vuiParams.matrixCoefficients = BT709;
      return set;
    }
  }

  private static final class EvenQuality implements RateControl {
    @Override
    public int startPicture(Size size, int mostBytes, SliceType type) {
      return QUANTISER;
    }

    @Override
    public int initialQpDelta() {
      return 0;
    }

    @Override
    public int accept(int bits) {
      return 0;
    }
  }
}
