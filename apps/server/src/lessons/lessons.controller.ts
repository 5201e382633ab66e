import { Controller, Get } from '@nestjs/common';
import { type Lesson, LESSON_LIBRARY, lessonListSchema } from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';

@Controller('lessons')
export class LessonsController {
  @Get()
  @Route('host', 'Lists the ready-made lessons, the default first', lessonListSchema)
  list(): { lessons: Lesson[] } {
    return { lessons: LESSON_LIBRARY };
  }
}
